import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../http/listen.ts'
import { newIssue, wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp } from '../testing/test-app.ts'
import { patientFetch } from './patient-fetch.ts'
import { connect } from './remote.ts'

test('a command waits out any number of 429s, from its first request on', async () => {
  const { app, signUp, close } = await createTestApp()
  onTestFinished(close)
  const ada = await signUp('Ada')
  const trackerId = await wireClient(ada).createTracker()
  const { token } = await (await ada.post('/api/v1/keys', { name: 'Import' })).json()

  const refusalsLeft = { '/api/v1/me': 1, '/api/sync/push': 9, '/api/sync/pull': 1 }
  const fetch = (request, ...rest) =>
    refusalsLeft[new URL(request.url).pathname]-- > 0
      ? new Response('Slow down', { status: 429, headers: { 'Retry-After': '1' } })
      : app.fetch(request, ...rest)
  const server = await listen({ fetch }, { host: '127.0.0.1', port: 0 })
  onTestFinished(server.close)

  const said = []
  const remote = await connect(server.url, token, (line) => said.push(line))
  await remote.push([newIssue(trackerId, { title: 'Patient' })])
  const { value: page } = await remote.pull(trackerId).next()
  expect(page.issues.map(({ doc }) => doc.title)).toEqual(['Patient'])
  expect(said).toEqual(Array(11).fill(`${server.url} is busy. Waiting 1 second…`))
})

const STALL_MS = 3000
const MB = 1024 * 1024

async function startServer(handle) {
  const server = createServer(handle)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

test('a command’s transfer may take any time in either direction, and ends only when it stalls', async () => {
  const url = await startServer(async (request, response) => {
    let bytes = 0
    for await (const { length } of request) {
      if (Math.floor((bytes + length) / MB) > Math.floor(bytes / MB)) await sleep(100)
      bytes += length
    }
    for (const digit of String(bytes)) await sleep(500, response.write(digit))
    if (bytes > 0) response.end()
  })
  const fetch = patientFetch(() => {}, STALL_MS)
  const slow = await fetch(new Request(url, { method: 'PUT', body: new Uint8Array(50 * MB) }))
  expect(await slow.text()).toBe(String(50 * MB))
  await expect(fetch(url)).rejects.toThrow('nothing moved for 3 seconds')
})
