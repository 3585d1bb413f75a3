import { randomBytes, randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { sha256 } from '#server/attachments/sha256.ts'
import { PNG } from '#server/testing/test-team.ts'
import { fileId } from '#shared/files/file-id.ts'
import * as app from '../support/app-actions.ts'
import { localIssues } from '../support/local-database.ts'
import { runCairn, TODAY, test } from '../support/released-fixtures.ts'
import { inviteByApi } from '../support/team-steps.ts'

// If this fails, the code has stopped reading what users have stored. Mend the code, never the test.

const AWKWARD = 'Beans 🌱\tשעועית\n\\.\n"quoted" <b>and</b> \\N'

/** PostgreSQL stores each of these in its own way: in the row, apart from it, and compressed. */
const FILES = {
  'empty.txt': Buffer.alloc(0),
  'leaf.png': Buffer.from(PNG, 'base64'),
  'film.bin': randomBytes(2_500_000),
  'watering.log': Buffer.from(Array.from({ length: 120_000 }, (_, line) => `Watered bed ${line}\n`).join('')),
}

test.describe.configure({ timeout: 300_000 })

const keyOf = async (api) => (await api.post('/api/v1/keys', { name: 'Script' })).token

async function call(url: string, key: string, init: RequestInit = {}) {
  const response = await fetch(url, { ...init, headers: { Authorization: `Bearer ${key}` } })
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`)
  return response
}

/** Ada and Bo share "Garden", and Ada has run every released operation in trackers of her own. */
async function fillServer({ released, server, api: ada, tracker }) {
  const bo = await released.signUpByApi(server.url, 'Bo')
  const accept = (path: string) => `/api/v1/invitations/${path.split('/').at(-1)}/accept`
  await bo.post(accept(await inviteByApi(ada, tracker.id)), {})
  const key = await keyOf(ada)

  const edit = (base: string, value: string) => tracker.intent(1, 'issue.edit', { body: { base, value } })
  await ada.push(edit('', 'Water daily'), edit('Water daily', AWKWARD))
  await bo.push(edit('Water daily', 'Water weekly'))
  await bo.push(tracker.intent(1, 'comment.add', { commentId: randomUUID(), body: AWKWARD }))
  for (const [name, body] of Object.entries(FILES)) {
    const id = fileId(randomUUID(), sha256(body))
    const attach = tracker.intent(2, 'issue.attach', { id, name, type: '', bytes: body.length })
    await ada.push(attach)
    const address = `${server.url}/api/v1/trackers/${tracker.id}/attachments/${id}?issue=${attach.issueId}`
    await call(address, key, { method: 'PUT', body })
  }

  const report = { token: randomUUID(), text: 'The gate sticks', screenshot: PNG }
  await ada.push({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on: true } })
  await ada.post(`/api/v1/forms/${tracker.id}/reports`, report)

  // Those operations end with Ada leaving a tracker to Bo, and with four that only the server may write.
  const left = await released.seedTracker(ada, 1)
  await bo.post(accept(await inviteByApi(ada, left.id)), {})
  const intents = released.everyOperation({ adaId: ada.id, boId: bo.id, gardenId: left.id }).slice(0, -4)
  for (const intent of intents) await ada.push(intent)

  const openInvitation = accept(await inviteByApi(ada, tracker.id, 'viewer'))
  return { bo, key, reportToken: report.token, orchardId: intents[0].trackerId, openInvitation }
}

/** Every record that an account can pull, by stream and id, in the released protocol. */
async function pullAll(api) {
  const [cursors, streams] = [{}, {}]
  for (let more = true; more; ) {
    const answer = await api.post('/api/sync/pull', { protocol: 1, accountId: api.id, cursors })
    for (const { streamId, status, cursor, root, issues } of answer.streams) {
      if (status !== 'page') continue
      cursors[streamId] = cursor
      streams[streamId] ??= {}
      for (const { doc } of root ? [root, ...issues] : issues) streams[streamId][doc.id] = doc
    }
    more = answer.more
  }
  return streams
}

/** The type and hash of each file of a tracker, by its name. */
async function readFiles(url: string, key: string, trackerId: string, issues) {
  const files = {}
  for (const { id, name, removed } of issues.flatMap(({ attachments = [] }) => attachments)) {
    if (removed) continue
    const response = await call(`${url}/api/v1/trackers/${trackerId}/attachments/${id}`, key)
    files[name] = [response.headers.get('Content-Type'), sha256(Buffer.from(await response.arrayBuffer()))]
  }
  return files
}

/** What an import of an archive keeps: all but the differences that docs/export.md lists. */
function archivable(records, trackerId: string, bo) {
  const { [trackerId]: tracker, ...issues } = records
  const { id, name, createdAt, formerNames, members, takesReports, reservedNumber, ...settings } = tracker
  const kept = Object.values(issues).map((issue) =>
    issue.purged ? [issue.id, { number: issue.number, purged: true }] : [issue.id, issue],
  )
  const text = JSON.stringify({ settings, issues: Object.fromEntries(kept) })
  return JSON.parse(text.replaceAll(bo.id, 'name:Bo'))
}

test('the released server’s data folder, backup and archives open whole in today’s build', async ({
  released,
  server,
  folder,
  api: ada,
  tracker,
  signedIn,
}) => {
  const { url } = server
  const { bo, key, reportToken, orchardId, openInvitation } = await fillServer({
    released,
    server,
    api: ada,
    tracker,
  })
  const read = async (path: string) => (await call(`${url}/api/v1${path}`, key)).json()

  /** Through the sessions, the key and the reporter's link that the released server gave out. */
  const readEverything = async () => ({
    ada: await pullAll(ada),
    bo: await pullAll(bo),
    files: await readFiles(url, key, tracker.id, await tracker.issues()),
    listed: await read(`/trackers/${tracker.id}/issues`),
    issue: await read(`/trackers/${orchardId}/issues/1`),
    report: await read(`/reports/${reportToken}`),
  })
  const before = await readEverything()
  expect(Object.keys(before.files)).toEqual([...Object.keys(FILES), 'screenshot.png'])
  expect((await tracker.issues())[0]).toMatchObject({ body: AWKWARD, conflicts: [{}] })

  const backup = join(folder, 'backup.gz')
  const archiveOf = (trackerId: string) => join(folder, `${trackerId}.cairn.jsonl.gz`)
  const remote = ['--url', url, `--token=${key}`]
  await runCairn(released.program, ['backup', backup], { CAIRN_DATA_DIR: join(folder, 'data') })
  for (const id of [tracker.id, orchardId])
    await runCairn(released.program, ['export', ...remote, '--tracker', id, '--output', archiveOf(id)])

  // Today's server may add to a record or an answer, but every value that was there must be the same.
  async function expectWhole(newcomer: string) {
    expect(await readEverything()).toMatchObject(before)

    const device = await signedIn()
    await device.open(tracker.issuePath(1))
    await expect(app.activity(device.page)).toContainText('שעועית')
    const onDevice = Object.fromEntries((await localIssues(device.page, ada.id)).map((doc) => [doc.id, doc]))
    for (const doc of Object.values(before.ada).flatMap(Object.values))
      if (doc.kind === 'issue') expect(onDevice[doc.id]).toMatchObject(doc)
    await device.close()

    const body = JSON.stringify(released.credentialsOf('Bo'))
    const headers = { 'Content-Type': 'application/json', Origin: url }
    expect((await fetch(`${url}/api/auth/sign-in/email`, { method: 'POST', headers, body })).status).toBe(200)
    await (await released.signUpByApi(url, newcomer)).post(openInvitation, {})
    await tracker.comment(1, 'Written after the upgrade')
  }

  await test.step('the data folder', async () => {
    await server.start({}, TODAY)
    await expectWhole('Cy')
  })

  await test.step('the backup', async () => {
    const restored = { CAIRN_DATA_DIR: join(folder, 'restored') }
    await runCairn(TODAY, ['restore', backup], restored)
    await server.start(restored)
    await expectWhole('Di')
  })

  for (const [name, program] of Object.entries({ new: TODAY, released: released.program })) {
    await test.step(`the archives, imported into today’s server by the ${name} command`, async () => {
      for (const id of [tracker.id, orchardId]) {
        const known = await pullAll(ada)
        await runCairn(program, ['import', archiveOf(id), ...remote, '--name', `Copy by ${name}`])
        const [[copyId, copy]] = Object.entries(await pullAll(ada)).filter(([each]) => !known[each])
        const [imported, original] = [archivable(copy, copyId, bo), archivable(before.ada[id], id, bo)]
        expect(imported).toMatchObject(original)
        expect(Object.keys(imported.issues).sort()).toEqual(Object.keys(original.issues).sort())
        const files = await readFiles(url, key, copyId, Object.values(copy))
        expect(files).toEqual(id === tracker.id ? before.files : {})
      }
    })
  }
})
