import { createHash, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serve } from '@hono/node-server'
import { expect, onTestFinished, test } from 'vitest'
import { fileId } from '#shared/files/file-id.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { newComment, newIssue, wireClient } from '../sync/testing/wire-client.ts'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { createTestApp } from '../testing/test-app.ts'
import { PNG } from '../testing/test-team.ts'
import { runExport } from './export.ts'
import { runImport } from './import.ts'

async function run(command, ...args) {
  const said = { out: '', err: '' }
  const terminal = {
    out: (text) => (said.out += text),
    err: (line) => (said.err += `${line}\n`),
    progress() {},
  }
  await command(...args, terminal)
  return said
}

test('cairn export saves what cairn import brings back, and a failure leaves the last file as it was', async () => {
  const app = await createTestApp()
  let refusesFiles = false
  const fetch = (request) =>
    refusesFiles && request.url.includes('/attachments')
      ? new Response('', { status: 403 })
      : app.app.fetch(request)
  const server = serve({ fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false })
  onTestFinished(async () => {
    server.close()
    await app.close()
  })
  await once(server, 'listening')

  const ada = await app.signUp('Ada')
  const { token } = await (await ada.post('/api/v1/keys', { name: 'Backups' })).json()
  const wire = wireClient(ada)
  const tracker = await wire.createTracker()
  const content = Buffer.from(PNG, 'base64')
  const [sent, unsent] = ['sent.png', 'unsent.png'].map((name) => {
    const id = fileId(randomUUID(), createHash('sha256').update(content).digest('hex'))
    return { id, name, type: 'image/png', bytes: content.length }
  })
  const issue = newIssue(tracker, { title: '=Slugs', attachments: [sent, unsent] })
  const others = Array.from({ length: 120 }, (_, index) => newIssue(tracker, { number: index + 2 }))
  await wire.send(issue, newComment(issue, 'Again'), ...others)
  const view = { id: randomUUID(), trackerId: tracker, name: 'Mine', query: 'is:open', layout: 'list' }
  await wire.send(
    { name: 'personal.create-view', args: view },
    { name: 'personal.star', args: { trackerId: tracker, starred: true } },
  )
  await ada.fetch(`${attachmentsPath(tracker)}/${sent.id}?issue=${issue.issueId}`, {
    method: 'PUT',
    body: content,
  })

  const folder = await temporaryFolder()
  const output = join(folder, 'wire.gz')
  const access = { url: `http://127.0.0.1:${server.address().port}`, token }
  const exported = (flags) => run(runExport, { ...access, tracker, output, ...flags })
  expect(await exported()).toEqual({
    out: `${output}\n`,
    err: expect.stringMatching(
      /^Warning: .*“unsent.png” in #1.*\nExported 121 issues and 1 attachment of “Wire”/,
    ),
  })

  const dry = JSON.parse((await run(runImport, [output], { dryRun: true, json: true })).out)
  expect(dry.format).toBe('Cairn’s own export')
  expect(dry.issues).toContainEqual(expect.objectContaining({ number: 1, comments: [expect.anything()] }))
  const imported = async () => JSON.parse((await run(runImport, [output], { ...access, json: true })).out)
  refusesFiles = true
  await expect(imported()).rejects.toThrow(/403.*again to resume/)
  refusesFiles = false
  const { trackerId, added } = await imported()
  expect(added).toBe(0)
  const copy = await ada.fetch(`${attachmentsPath(trackerId)}/${sent.id}`)
  expect(Buffer.from(await copy.arrayBuffer())).toEqual(content)

  expect((await wire.pullAll()).get(ada.account.id)).toMatchObject({
    starredTrackerIds: [tracker, trackerId],
    views: [view, { name: 'Mine', trackerId }],
  })

  const csv = join(folder, 'wire.csv')
  await exported({ tracker: trackerId, output: csv, query: 'again author:@me' })
  expect(await readFile(csv, 'utf8')).toMatch(/^\uFEFFNumber,.*\r\n1,'=Slugs,.*\r\n$/)

  const saved = await readFile(output)
  refusesFiles = true
  for (const [flags, reason] of [
    [{}, /status 403/],
    [{ token: 'cairn_wrong' }, /does not accept this --token/],
    [{ tracker: undefined }, /Give --url, --token and --tracker/],
    [{ tracker: 'Wire' }, /takes a tracker’s id/],
    [{ tracker: randomUUID() }, /has no tracker/],
    [{ tracker: ada.account.id }, /has no tracker/],
    [{ query: 'is:open' }, /need --format csv/],
    [{ output: folder }, /name of a file/],
    [{ output: join(folder, 'no', 'such') }, /no folder/],
  ]) {
    await expect(exported(flags)).rejects.toThrow(reason)
  }
  expect(await readFile(output)).toEqual(saved)
  expect(await readdir(folder)).toEqual(['wire.csv', 'wire.gz'])
})
