import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { readAttention, retry } from '#client/store/attention.ts'
import { createIssue, createTracker } from '#client/store/create.ts'
import { saveDraft } from '#client/store/drafts.ts'
import { addFile } from '#client/store/files/add-file.ts'
import { copyAttachments } from '#client/store/files/copy-attachments.ts'
import { viewContent } from '#client/store/files/stored-files.ts'
import { sweepFiles } from '#client/store/files/sweep-files.ts'
import { discardUpload, readUploads, retryUpload } from '#client/store/files/unsent-files.ts'
import { readLostWork, restoreLostWork } from '#client/store/lost-work.ts'
import { moveTracker, resumeMoves } from '#client/store/move-tracker.ts'
import { dismissNotice, readNotices } from '#client/store/notices.ts'
import { pruneLog } from '#client/store/prune-log.ts'
import { readIssue } from '#client/store/read-issues.ts'
import { countUnsyncedWork, readUnsyncedWork } from '#client/store/unsynced-work.ts'
import { uploadAsNew } from '#client/store/upload-as-new.ts'
import { contentFetcher } from '#client/sync/files/content-fetcher.ts'
import { uploadFiles } from '#client/sync/files/upload-files.ts'
import { createCallServer, createQueryClient } from '#client/sync/server-client.ts'
import { fileLink } from '#shared/files/file-links.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { checkConverged } from './check-converged.ts'
import { dropSeals } from './drop-seals.ts'
import { startServer } from './server.ts'
import { World } from './world.ts'

const DAY_MS = 24 * 60 * 60_000
let server, world, ash, birch, trackerId, issueId

beforeAll(async () => {
  server = await startServer()
})
afterAll(() => server.stop())

beforeEach(async () => {
  await server.empty()
  world = new World(server, 1)
  ;[ash, birch] = [0, 1].map((index) => world.addDevice(index).tab)
  trackerId = await createTracker(ash.replica, 'Team')
  issueId = (await createIssue(ash.replica, trackerId, { title: 'First', body: 'one\n\ntwo' })).id
  await world.syncAll()
  await world.act(birch.device.account, { name: 'member.join', trackerId, args: { role: 'editor' } })
  await world.syncAll()
})
afterEach(() => world.close())

const change = (tab, name, args, id = issueId) => tab.replica.commit({ name, trackerId, issueId: id, args })
const comment = (tab, body, id = issueId) =>
  change(tab, 'comment.add', { commentId: world.random.id(), body }, id)
const read = async (tab, id = issueId) => (await readIssue(tab.replica, trackerId, id))?.issue
const dump = async ({ db }) => JSON.stringify(await Promise.all(db.tables.map((table) => table.toArray())))
const setRole = (base, value) =>
  ash.replica.commit({
    name: 'member.set-role',
    trackerId,
    args: { memberId: birch.device.account.id, base, value },
  })

test('rule 1: a move that was cut short resumes, and the local person becomes the account', async () => {
  const { local, replica } = ash
  trackerId = await createTracker(local, 'Mine')
  for (let count = 0; count < 3; count++)
    await createIssue(local, trackerId, { title: 'x', assignees: [LOCAL_PERSON.id] })
  const { id } = await createIssue(local, trackerId, { title: 'Last' })
  await local.commit({
    name: 'issue.edit',
    trackerId,
    issueId: id,
    args: { title: { base: 'Last', value: 'Final' } },
  })

  replica.onCommit = () => {
    throw new Error('crash')
  }
  await expect(moveTracker(local, replica, trackerId)).rejects.toThrow('crash')
  replica.onCommit = () => {}
  await resumeMoves(local, replica)
  await world.syncAll()

  const me = replica.actor.id
  expect(await read(ash, '4')).toMatchObject({
    title: 'Final',
    author: me,
    history: [{ by: me, from: 'Last' }],
  })
  expect((await read(ash, '1')).assignees).toEqual([me])
  expect(await dump(local)).not.toContain(trackerId)
})

test('rule 5: while every push is turned away, the work stays pending and others’ work still arrives', async () => {
  await comment(birch, 'from Birch')
  await world.syncFully(birch)
  await comment(ash, 'stuck')
  await ash.sync()
  while (ash.message) {
    const isPush = ash.message.path.endsWith('push')
    await ash.receive(isPush ? new Response('<html>', { status: 403 }) : await world.serve(ash.message))
  }
  expect((await read(ash)).comments).toMatchObject([{ body: 'from Birch' }, { body: 'stuck' }])
  expect([await ash.replica.db.outbox.count(), ash.engine.get().failure.kind]).toEqual([1, 'unreachable'])
})

test('rule 6: a refused change is rolled back and kept, and can be retried once its cause has gone', async () => {
  const { id } = await createIssue(birch.replica, trackerId, { title: 'Offline' })
  await setRole('editor', 'viewer')
  await world.syncAll()
  expect(await read(birch, id)).toBeUndefined()
  const [[refused]] = await readAttention(birch.replica)
  await expect(retry(birch.replica, refused.causeId)).rejects.toThrow('only view')

  await setRole('viewer', 'editor')
  await world.syncAll()
  await retry(birch.replica, refused.causeId)
  await world.syncAll()
  expect((await read(birch, id)).title).toBe('Offline')
})

test('rule 6: what depends on a refused operation goes with it, and nothing else does', async () => {
  const { id } = await createIssue(ash.replica, trackerId, { title: 'Too large' })
  await comment(ash, 'depends on it', id)
  await comment(ash, 'does not')
  await ash.sync()
  while (ash.message) {
    const isRefused = ash.message.body.includes('Too large')
    await ash.receive(isRefused ? new Response('', { status: 413 }) : await world.serve(ash.message))
  }
  expect(await readAttention(ash.replica)).toMatchObject([
    [{ operation: { name: 'issue.create' } }, { operation: { args: { body: 'depends on it' } } }],
  ])
  expect(await ash.replica.db.outbox.count()).toBe(0)
  expect((await read(ash)).comments).toMatchObject([{ body: 'does not' }])
})

test('rule 7: the author of a losing value is told, until the conflict is resolved', async () => {
  await change(ash, 'issue.edit', { title: { base: 'First', value: 'Ash' } })
  await change(birch, 'issue.edit', { title: { base: 'First', value: 'Birch' } })
  await world.syncAll()
  expect(await readNotices(birch.replica)).toMatchObject([{ type: 'conflict', issueId }])
  expect(await readNotices(ash.replica)).toEqual([])

  await change(ash, 'conflict.resolve', { field: 'title', other: 'Birch', base: 'Ash', value: 'Ash' })
  await world.syncAll()
  expect(await readNotices(birch.replica)).toEqual([])
})

test.each([
  ['Ash', 'Birch'],
  ['Birch', 'Ash'],
])('rule 7: when “%s” was chosen first, whoever chose “%s” offline is told', async (early, late) => {
  await change(ash, 'issue.edit', { title: { base: 'First', value: 'Ash' } })
  await change(birch, 'issue.edit', { title: { base: 'First', value: 'Birch' } })
  await world.syncAll()
  await world.syncAll()
  await dismissNotice(birch.replica, `conflict/${issueId}`)

  const choice = (value) => ({ field: 'title', other: 'Birch', base: 'Ash', value })
  await change(ash, 'conflict.resolve', choice(early))
  await change(birch, 'conflict.resolve', choice(late))
  await world.syncAll()
  expect(await read(birch)).toMatchObject({ title: early, conflicts: [{ value: late }] })
  expect(await readNotices(birch.replica)).toMatchObject([{ type: 'conflict', issueId }])
})

describe('rule 10', () => {
  test('purged text leaves every device, logs and drafts included', async () => {
    await comment(birch, 'hunter2')
    await world.syncAll()
    await world.syncAll()
    const commentId = (await read(ash)).comments[0].id
    await saveDraft(
      birch.replica,
      { key: `${trackerId}/issue/${issueId}/comment/${commentId}`, trackerId },
      { body: 'hunter2!' },
    )
    await change(ash, 'comment.purge', { commentId })
    await world.syncAll()
    for (const { replica } of [ash, birch]) expect(await dump(replica)).not.toContain('hunter2')
  })

  test('a removed member is told, and keeps only their own unsent text', async () => {
    await comment(birch, 'unsent')
    await setRole('editor', null)
    await world.syncAll()
    expect(await readNotices(birch.replica)).toMatchObject([{ type: 'removed', subject: 'Team' }])
    expect(await dump(birch.replica)).toContain('unsent')
    expect(await dump(birch.replica)).not.toContain('one\\n\\ntwo')
  })
})

describe('rule 11', () => {
  test.each([
    ['an owner', () => [ash, birch]],
    ['an editor', () => [birch, ash]],
  ])('without seals, what nobody sends again is offered to %s, who restores it', async (_, cast) => {
    const [survivor, laptop] = cast()
    const backup = await server.backUp()
    const { id } = await createIssue(laptop.replica, trackerId, { title: 'From the laptop' })
    await comment(laptop, 'said on the laptop')
    await change(laptop, 'issue.edit', { body: { base: 'one\n\ntwo', value: 'ONE\n\ntwo' } })
    await world.syncFully(laptop)
    await world.syncFully(survivor)
    await comment(survivor, 'a reply', id)
    await change(survivor, 'issue.edit', { body: { base: 'ONE\n\ntwo', value: 'ONE\n\nTWO' } })
    await world.syncFully(survivor)

    world.devices.splice(world.devices.indexOf(laptop.device), 1)
    await dropSeals(survivor.replica)
    await server.restore(backup)
    world.ledger.sawRestore()
    await world.syncAll()
    expect((await readLostWork(survivor.replica))[0].docs).toHaveLength(2)

    await restoreLostWork(survivor.replica, trackerId)
    await world.syncAll()
    await checkConverged(world)
    expect(await read(survivor, id)).toMatchObject({
      title: 'From the laptop',
      comments: [{ body: 'a reply' }],
    })
    expect(await read(survivor)).toMatchObject({
      body: 'ONE\n\nTWO',
      comments: [{ body: expect.stringContaining('said on the laptop') }],
    })
    expect(await readLostWork(survivor.replica)).toEqual([])
  })

  test('without seals, the offer goes away by itself when the author’s device sends the work again', async () => {
    const backup = await server.backUp()
    await comment(ash, 'will return')
    await world.syncAll()
    for (const { replica } of [ash, birch]) await dropSeals(replica)
    await server.restore(backup)
    world.ledger.sawRestore()
    await world.syncFully(birch)
    expect(await readLostWork(birch.replica)).toHaveLength(1)
    await world.syncAll()
    expect(await readLostWork(birch.replica)).toEqual([])
  })

  test('confirmed operations are kept for 30 days, and pending ones for ever', async () => {
    const { db } = ash.replica
    const now = Date.now()
    await comment(ash, 'confirmed')
    await world.syncAll()
    await comment(ash, 'pending')
    await pruneLog(ash.replica, now + 2 * DAY_MS)
    await pruneLog(ash.replica, now + 31 * DAY_MS)
    expect(await db.log.count()).toBe(2)
    await pruneLog(ash.replica, now + 100 * DAY_MS)
    expect(await db.log.toArray()).toMatchObject([{ operation: { args: { body: 'pending' } } }])
  })
})

test('rule 13: what is private reaches the account’s other devices and nobody else', async () => {
  const phone = world.addDevice(0).tab
  await ash.replica.commit({ name: 'personal.star', args: { trackerId, starred: true } })
  await world.syncAll()
  const starred = async ({ replica }) =>
    (await replica.db.personal.toArray()).flatMap(({ doc }) => doc.starredTrackerIds)
  expect([await starred(phone), await starred(birch)]).toEqual([[trackerId], []])
})

describe('attachments', () => {
  const callOf = ({ device }, send = server.fetchAs(device.account)) =>
    createCallServer(createQueryClient(), 'http://localhost', send)
  const add = (replica, text) => addFile(replica, trackerId, new File([`GIF89a${text}`], `${text}.gif`))
  const fetchFile = (tab, file) => contentFetcher(callOf(tab))(trackerId, file)
  const onServer = async (file) => (await (await fetchFile(ash, file))?.text())?.slice(6)
  const held = async ({ db }) => (await db.files.toArray()).map(({ name }) => name).sort()
  const refused = ({ replica }) => readUploads(replica, 'refused', 9)

  async function attach(tab, text) {
    const file = await add(tab.replica, text)
    await change(tab, 'issue.attach', file)
    return file
  }
  async function upload(tab, send) {
    await world.syncAll()
    await uploadFiles(tab.replica, callOf(tab, send))
    await world.syncAll()
  }
  function view(tab, file) {
    tab.replica.fetchContent = contentFetcher(callOf(tab))
    return viewContent(tab.replica, trackerId, issueId, file)
  }

  test('rule 5: a file stays pending until an answer names it, and one that is refused can be had back', async () => {
    const file = await attach(ash, 'one')
    await upload(ash, async () => new Response('<html>Sign in to the Wi-Fi'))
    expect(await countUnsyncedWork(ash.replica)).toMatchObject({ changes: 0, files: 1, total: 1 })
    await expect(
      contentFetcher(callOf(ash, async () => new Response('<html>')))(trackerId, file),
    ).rejects.toThrow('other than Cairn')

    await upload(ash, async () => new Response('', { status: 413 }))
    const [entry] = await refused(ash)
    const undo = await discardUpload(ash.replica, entry)
    expect([await held(ash.replica), (await read(ash)).attachments[0].removed]).toEqual([[], true])
    await undo()
    await retryUpload(ash.replica, entry)
    await upload(ash)
    expect([await onServer(file), (await countUnsyncedWork(ash.replica)).total]).toEqual(['one', 0])
  })

  test('a file that is removed before its upload is not sent, unless that is undone', async () => {
    const file = await attach(ash, 'oops')
    await change(ash, 'issue.detach', { id: file.id })
    await upload(ash)
    expect([await onServer(file), (await countUnsyncedWork(ash.replica)).total]).toEqual([undefined, 0])
    await change(ash, 'issue.attach', file)
    await upload(ash)
    expect(await onServer(file)).toBe('oops')
  })

  test('rules 1 and 11: files go with a tracker into the account, and into its copy', async () => {
    const { local, replica } = ash
    const older = await server.backUp()
    trackerId = await createTracker(local, 'Mine')
    const [file, drafted] = [await add(local, 'saved'), await add(local, 'drafted')]
    await createIssue(local, trackerId, { title: 'x', attachments: [file] })
    await saveDraft(local, { key: `${trackerId}/new-issue`, trackerId }, { body: fileLink(drafted) })
    await moveTracker(local, replica, trackerId)
    await upload(ash)
    expect([await onServer(file), await held(local)]).toEqual(['saved', []])

    await dropSeals(replica)
    await server.restore(older)
    world.ledger.sawRestore()
    await world.syncAll()
    expect((await readUnsyncedWork(replica)).files).toHaveLength(2)
    trackerId = await uploadAsNew(replica, replica, trackerId)
    await upload(ash)
    expect([await onServer(file), await held(replica)]).toEqual(['saved', ['drafted.gif', 'saved.gif']])
  })

  test('rule 11: a file that a backup lacks is sent again by anyone who has seen it, and no other is', async () => {
    const kept = await attach(ash, 'kept')
    await upload(ash)
    const file = await attach(ash, 'lost')
    await world.syncAll()
    await world.syncAll()
    const backup = await server.backUp()
    await upload(ash)
    await Promise.all([view(birch, kept), view(birch, file)])
    await server.restore(backup)
    world.ledger.sawRestore()

    const methods = []
    await upload(birch, (request) => {
      methods.push(request.method)
      return server.fetchAs(birch.device.account)(request)
    })
    expect([await onServer(file), methods.sort()]).toEqual(['lost', ['GET', 'GET', 'PUT']])
  })

  test.each([
    ['a purge', () => change(ash, 'issue.purge', { number: 1 }), 'erased for good', []],
    ['loss of access', () => setRole('editor', null), 'no longer a member', ['seen.gif']],
  ])('rule 10: %s erases files, and leaves their author the unsent ones', async (_, end, reason, left) => {
    const file = await attach(ash, 'seen')
    await upload(ash)
    await view(birch, file)
    await attach(birch, 'unsent')
    await world.syncAll()
    expect(await held(birch.replica)).toEqual(['seen.gif', 'unsent.gif'])
    await end()
    await upload(birch)
    expect([await held(ash.replica), await held(birch.replica)]).toEqual([left, ['unsent.gif']])
    expect(await refused(birch)).toMatchObject([{ reason: expect.stringContaining(reason) }])
  })

  test('a copy in another tracker is fetched and uploaded there, or says why not', async () => {
    const file = await attach(birch, 'moved')
    await world.syncAll()
    ash.replica.fetchContent = contentFetcher(callOf(ash))
    const [from, to] = [trackerId, await createTracker(ash.replica, 'Other')].map((id) => ({
      replica: ash.replica,
      tracker: { id },
    }))
    const copy = () => copyAttachments(from, to, [file], issueId)
    await expect(copy()).rejects.toThrow('“moved.gif” has not been uploaded yet')
    await upload(birch)
    await copy()
    trackerId = to.tracker.id
    await change(ash, 'issue.create', { number: 1, title: 'Copy', attachments: [file] })
    await upload(ash)
    expect(await onServer(file)).toBe('moved')
  })

  test('a file that neither an issue nor a draft holds is deleted after a week', async () => {
    const { replica, device } = ash
    await Promise.all([attach(ash, 'attached'), add(replica, 'abandoned')])
    await saveDraft(replica, { key: 'draft', trackerId }, { body: fileLink(await add(replica, 'drafted')) })
    await sweepFiles(replica)
    expect(await held(replica)).toHaveLength(3)
    device.clockErrorMs = 8 * DAY_MS
    await sweepFiles(replica)
    expect(await held(replica)).toEqual(['attached.gif', 'drafted.gif'])
  })
})
