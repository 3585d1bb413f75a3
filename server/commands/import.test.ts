import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { LIMITS } from '#shared/limits.ts'
import { listen } from '../http/listen.ts'
import { createTestApp } from '../testing/test-app.ts'
import { runImport } from './import.ts'

const ROWS = 30
const csv = (rows) =>
  `ID,Title,Status,Owner,Created,Comment\n${Array.from({ length: rows }, (_, index) => `${index + 1},Task ${index},Parked,A. L.,01/02/2026,Hi\n`).join('')}`

let app, ada, server, folder, file, remote
/** Answers for the coming pushes, in place of the server's. Undefined lets one through. */
let faults = []
const said = []

async function run(flags, path = file) {
  let out = ''
  const ignore = () => {}
  const terminal = {
    out(text) {
      out += text
    },
    err: (line) => said.push(line),
    progress: ignore,
  }
  await runImport([path], { dateOrder: 'dmy', ...flags }, terminal)
  return out
}

beforeAll(async () => {
  app = await createTestApp()
  ada = await app.signUp('Ada')
  const fetch = (request, ...rest) => {
    const status = request.url.endsWith('/push') && faults.shift()
    return status ? new Response('Fault', { status }) : app.app.fetch(request, ...rest)
  }
  server = await listen({ fetch }, { host: '127.0.0.1', port: 0 })
  remote = {
    url: server.url,
    token: (await (await ada.post('/api/v1/keys', { name: 'Import' })).json()).token,
  }
  folder = await mkdtemp(join(tmpdir(), 'cairn-import-'))
  file = join(folder, 'Chores.csv')
  await writeFile(file, csv(ROWS))
})
afterAll(async () => {
  await server.close()
  await app.close()
  await rm(folder, { recursive: true })
})

test('an import outlasts faults, resumes, and stores what its dry run showed', async () => {
  const flags = { ...remote, status: ['Parked=Later:backlog'], person: ['A. L.=Ada'] }
  const get = async (path) => (await ada.fetch(`/api/v1/trackers${path}`)).json()
  faults = [undefined, 503, 413, undefined, 400]
  await expect(run(flags)).rejects.toThrow('Run the same command again')
  const [{ id, name }] = (await get('')).items
  const partial = (await get(`/${id}/issues`)).total
  expect([name, partial > 0 && partial < ROWS]).toEqual(['Chores', true])

  expect(await run(flags)).toBe(`${server.url}/t/${id}\n`)
  expect((await get(`/${id}/issues`)).total).toBe(ROWS)
  const { issues } = JSON.parse(await run({ ...flags, dryRun: true, json: true }))
  const shown = issues.find(({ number }) => number === 7)
  expect(shown).toMatchObject({
    status: 'Later',
    createdAt: '2026-02-01T10:00:00.000Z',
    comments: [{ body: 'Hi' }],
  })
  expect(await get(`/${id}/issues/7`)).toEqual({
    ...shown,
    id: expect.any(String),
    assignees: ['Ada'],
    comments: 1,
  })

  const newer = join(folder, 'newer.csv')
  await writeFile(newer, csv(ROWS + 1))
  expect(JSON.parse(await run({ ...flags, tracker: id, json: true }, newer))).toMatchObject({
    trackerId: id,
    added: 1,
    addedComments: 1,
  })
  expect(said.at(-1)).toBe('Added 1 issue and 1 comment to “Chores”.')

  await run({ ...flags, name: 'Chores' }, newer)
  expect(said.filter((line) => line.includes(`--tracker ${id}`))).toHaveLength(1)
})

test('a file over the limit is refused without being read through', async () => {
  const large = join(folder, 'large.json')
  await writeFile(large, '{"number": 1}')
  await truncate(large, LIMITS.importBytes + 1)
  await expect(run({ dryRun: true }, large)).rejects.toThrow('One import can hold 500 MB')
})

test('what goes wrong is one line that names the cause', async () => {
  const gone = await listen(app.app, { host: '127.0.0.1', port: 0 })
  await gone.close()
  await expect(run({ ...remote, url: gone.url })).rejects.toThrow(/cannot be reached \(.*ECONNREFUSED/)
  await expect(run({ ...remote, token: 'wrong' })).rejects.toThrow('does not accept this --token')
  await expect(run({ ...remote, tracker: ada.account.id })).rejects.toThrow('has no tracker with the id')
  await expect(run({ dryRun: true }, join(folder, 'none'))).rejects.toThrow('There is no file')
  await expect(run({ dryRun: true, column: ['Who=author'] })).rejects.toThrow('there is no “Who”')
  await expect(run({ ...remote, dateOrder: undefined })).rejects.toThrow(
    'Add --date-order dmy for “1 February 2026”, or',
  )
})
