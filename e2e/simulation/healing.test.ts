import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { readAttention } from '#client/store/attention.ts'
import { createIssue, createTracker } from '#client/store/create.ts'
import { readLostWork } from '#client/store/lost-work.ts'
import { readNotices } from '#client/store/notices.ts'
import { readIssue } from '#client/store/read-issues.ts'
import { shownTerms } from '#shared/model/term.ts'
import { PROTOCOL } from '#shared/protocol/wire.ts'
import { checkConverged } from './check-converged.ts'
import { startServer } from './server.ts'
import { World } from './world.ts'

let server, world, ash, birch, cedar, trackerId, issueId, backup

beforeAll(async () => {
  server = await startServer()
})
afterAll(() => server.stop())

/** Ash owns a tracker with one issue, and Birch edits it. The backup is from then. Cedar is not a member. */
beforeEach(async () => {
  await server.empty()
  world = new World(server, 1)
  ;[ash, birch, cedar] = [0, 1, 2].map((index) => world.addDevice(index).tab)
  trackerId = await createTracker(ash.replica, 'Team')
  issueId = (await createIssue(ash.replica, trackerId, { title: 'Fence', body: 'It costs 10 euros' })).id
  await world.syncAll()
  await join(birch)
  await world.syncAll()
  backup = await server.backUp()
})
afterEach(() => world.close())

const idOf = (tab) => tab.device.account.id
const join = (tab, role = 'editor') =>
  world.act(tab.device.account, { name: 'member.join', trackerId, args: { role } })
const change = (tab, name, args, id = issueId) => tab.replica.commit({ name, trackerId, issueId: id, args })
const configure = (tab, name, args) => tab.replica.commit({ name, trackerId, args })
const comment = (tab, body, id) => change(tab, 'comment.add', { commentId: world.random.id(), body }, id)
const read = async (tab, id = issueId) => (await readIssue(tab.replica, trackerId, id))?.issue
const trackerOn = async (tab) => (await tab.replica.db.trackers.get(trackerId))?.doc
const edit = async (tab, field, value, id) =>
  change(tab, 'issue.edit', { [field]: { base: (await read(tab, id))[field] ?? null, value } }, id)
const moveTo = async (tab, name) =>
  edit(tab, 'statusId', (await trackerOn(tab)).statuses.find((status) => status.name === name).id)
const onServer = async () =>
  Object.fromEntries((await server.readAll()).records.map(({ doc }) => [doc.id, doc]))

const roles = async () =>
  (await onServer())[trackerId].members.map(({ name, role }) => `${name}: ${role}`).sort()

/** Sends operations as a script would, without hearing of the restore first. */
async function pushDirectly(tab, ...operations) {
  const common = { streamId: trackerId, targetId: issueId, at: Date.now() }
  const request = { protocol: PROTOCOL, accountId: idOf(tab), sentAt: Date.now(), heads: {} }
  const body = {
    ...request,
    operations: operations.map((each) => ({ id: world.random.id(), ...common, ...each })),
  }
  const response = await server.post(tab.device.account, '/api/sync/push', JSON.stringify(body))
  expect((await response.json()).verdicts).toMatchObject(operations.map(() => ({ status: 'applied' })))
}
async function addLabel(tab, name) {
  const id = world.random.id()
  await configure(tab, 'label.create', { id, name, color: '#123456' })
  return id
}
async function sync(...tabs) {
  for (const tab of tabs) await world.syncFully(tab)
}
async function restore() {
  await server.restore(backup)
  world.ledger.sawRestore()
}
async function expectNothingLeftToDo() {
  await world.syncAll()
  await checkConverged(world)
  for (const { replica } of world.tabs)
    expect([await readLostWork(replica), await readAttention(replica)]).toEqual([[], []])
}

/** Birch asks, and Ash, who has seen that, answers. */
async function discussPrice() {
  await edit(birch, 'body', 'It costs 20 euros')
  await moveTo(birch, 'In progress')
  await comment(birch, 'Is that right?')
  await sync(birch, ash)
  await edit(ash, 'body', 'It costs 30 euros')
  await moveTo(ash, 'Done')
  await comment(ash, 'No, it is 30')
  await sync(ash)
}

describe.each([
  ['the later writer', () => [ash, birch]],
  ['the earlier writer', () => [birch, ash]],
])('when %s returns first', (_, order) => {
  test('what was reopened, unlabelled and restored stays so', async () => {
    const other = (await createIssue(ash.replica, trackerId, { title: 'Gate' })).id
    const label = await addLabel(ash, 'wood')
    await world.syncAll()
    backup = await server.backUp()
    await moveTo(birch, 'Done')
    await change(birch, 'issue.label', { add: [label] })
    await change(birch, 'issue.delete', {}, other)
    await sync(birch, ash)
    await moveTo(ash, 'Todo')
    await change(ash, 'issue.label', { remove: [label] })
    await change(ash, 'issue.restore', {}, other)
    await sync(ash)

    const before = await onServer()
    await restore()
    await sync(...order())
    await expectNothingLeftToDo()
    expect(await onServer()).toEqual(before)
    expect(before[issueId]).toMatchObject({ closedAt: null, labelIds: [] })
  })

  test('values, authors and the order of comments are as before, with no conflict', async () => {
    await discussPrice()
    const before = await onServer()
    await restore()
    await sync(...order())
    await expectNothingLeftToDo()
    expect(await onServer()).toEqual(before)
    expect(before[issueId]).toMatchObject({ body: 'It costs 30 euros', conflicts: [] })
  })

  test('a second restore in the middle of healing changes nothing', async () => {
    await discussPrice()
    const before = await onServer()
    for (const tab of order()) {
      await restore()
      await sync(tab)
    }
    await expectNothingLeftToDo()
    expect(await onServer()).toEqual(before)
  })

  test('what is private to an account ends as its last device left it', async () => {
    const phone = world.addDevice(0).tab
    await sync(phone)
    backup = await server.backUp()
    await phone.replica.commit({ name: 'personal.star', args: { trackerId, starred: true } })
    await sync(phone, ash)
    await ash.replica.commit({ name: 'personal.star', args: { trackerId, starred: false } })
    await ash.replica.commit({ name: 'personal.read', args: { counts: { [issueId]: 3 } } })
    await sync(ash)

    await restore()
    await sync(...order().map((tab) => (tab === birch ? phone : tab)))
    await expectNothingLeftToDo()
    expect((await onServer())[idOf(ash)]).toMatchObject({ starredTrackerIds: [], read: { [issueId]: 3 } })
  })
})

test('a device that returns late puts its work back beneath what was done meanwhile', async () => {
  const long = `${'The posts are rotten.\n'.repeat(40)}\nIt costs 10 euros`
  await edit(ash, 'body', long)
  await world.syncAll()
  backup = await server.backUp()
  await comment(birch, 'Is that right?')
  await sync(birch, ash)
  await edit(ash, 'body', long.replace('10', '30'))
  await comment(ash, 'No, it is 30')
  await sync(ash)

  await restore()
  await sync(birch)
  for (const heading of ['Urgent', 'Very urgent']) {
    await edit(birch, 'body', `${heading}\n\n${long}`)
    await sync(birch)
  }
  await comment(birch, 'Hello?')
  await sync(birch, ash)
  await expectNothingLeftToDo()
  expect(await read(birch)).toMatchObject({
    body: `Very urgent\n\n${long.replace('10', '30')}`,
    conflicts: [],
    comments: [
      { body: 'Is that right?', author: idOf(birch) },
      { body: 'No, it is 30', author: idOf(ash) },
      { body: 'Hello?', author: idOf(birch) },
    ],
  })
})

test('a change that its author never saw confirmed goes back to its place, ahead of newer ones', async () => {
  await comment(birch, 'First')
  await birch.sync()
  await world.serve(birch.message)
  await birch.receive(new TypeError('Failed to fetch'))
  while (birch.message) await birch.receive(new TypeError('Failed to fetch'))
  await sync(ash)

  await restore()
  const newDevice = world.addDevice(0).tab
  await sync(newDevice)
  await comment(newDevice, 'Second')
  await sync(newDevice, birch, ash)
  await expectNothingLeftToDo()
  expect((await read(ash)).comments.map(({ body }) => body)).toEqual(['First', 'Second'])
})

test('the work of someone who never returns comes back under their name', async () => {
  await createIssue(birch.replica, trackerId, { title: 'Gate' })
  await discussPrice()
  await sync(birch)
  const before = await onServer()
  world.devices.splice(world.devices.indexOf(ash.device), 1)
  await restore()
  await expectNothingLeftToDo()
  expect(await onServer()).toEqual(before)
})

test('someone who joined after the backup is a member again, even if they return first', async () => {
  await join(cedar)
  await sync(cedar)
  await comment(cedar, 'I am new')
  await sync(cedar)
  const before = await onServer()
  await restore()
  await sync(cedar)
  expect(await onServer()).toEqual(before)
  await expectNothingLeftToDo()
})

test('a tracker that is newer than the backup comes back once, for all who hold it', async () => {
  trackerId = await createTracker(ash.replica, 'Orchard')
  issueId = (await createIssue(ash.replica, trackerId, { title: 'Pears' })).id
  await sync(ash)
  await join(birch)
  await sync(birch)
  await comment(ash, 'Only Ash holds this')
  await sync(ash)
  const before = await onServer()
  await restore()
  await sync(birch, ash)
  await expectNothingLeftToDo()
  expect(await onServer()).toEqual(before)
})

test('an issue whose number was taken meanwhile keeps its references, and its author is told', async () => {
  const gate = (await createIssue(ash.replica, trackerId, { title: 'Gate' })).id
  const hedge = (await createIssue(ash.replica, trackerId, { title: 'Hedge' })).id
  await comment(ash, 'Fixed by #2, not by #3 or `#2`')
  await sync(ash)
  await comment(ash, 'Unsent: see #2')

  await restore()
  const rival = (await createIssue(birch.replica, trackerId, { title: 'Shed' })).id
  await comment(birch, 'My #2')
  await sync(birch, ash)
  await expectNothingLeftToDo()

  const docs = await onServer()
  expect([rival, hedge, gate].map((id) => docs[id].number)).toEqual([2, 3, 4])
  expect(docs[issueId].comments.map(({ body }) => body)).toEqual([
    `Fixed by #${gate}, not by #3 or \`#2\``,
    'My #2',
    `Unsent: see #${gate}`,
  ])
  expect(await readNotices(ash.replica)).toMatchObject([{ renumbered: [{ issueId: gate, from: 2, to: 4 }] }])
  expect(await readNotices(birch.replica)).toEqual([])
})

test('a field that was made again meanwhile becomes one with the first, and keeps its values', async () => {
  const [first, second] = [world.random.id(), world.random.id()]
  await configure(ash, 'field.create', { id: first, name: 'Room', type: 'text' })
  await sync(ash)
  await restore()
  const laptop = world.addDevice(0).tab
  await sync(laptop)
  await configure(laptop, 'field.create', { id: second, name: 'Room', type: 'text' })
  await change(laptop, 'issue.edit', { fields: { [second]: { base: null, value: 'Attic' } } })
  await sync(laptop, ash)
  await expectNothingLeftToDo()
  expect((await read(ash)).fields).toEqual({ [first]: 'Attic' })
})

test('a newer change that no longer applies goes back to its author', async () => {
  const id = await addLabel(ash, 'wood')
  await world.syncAll()
  backup = await server.backUp()
  await configure(ash, 'label.edit', { id, name: { base: 'wood', value: 'timber' } })
  await sync(ash)
  await restore()
  await configure(birch, 'label.edit', { id, name: { base: 'wood', value: 'lumber' } })
  await sync(birch, ash, birch)

  await checkConverged(world)
  expect((await trackerOn(birch)).labels).toMatchObject([{ name: 'timber' }])
  expect(await readAttention(birch.replica)).toMatchObject([
    [{ code: 'changed', operation: { args: { name: { value: 'lumber' } } } }],
  ])
})

test('parents from before and after a restore never make a loop', async () => {
  const gate = (await createIssue(ash.replica, trackerId, { title: 'Gate' })).id
  await world.syncAll()
  backup = await server.backUp()
  await edit(ash, 'parentId', gate)
  await sync(ash)
  await restore()
  await edit(birch, 'parentId', issueId, gate)
  await sync(birch, ash)
  await expectNothingLeftToDo()
  expect([(await read(ash)).parentId, (await read(ash, gate)).parentId]).toEqual([null, issueId])
})

test('text that was purged after the restore does not come back with a late device', async () => {
  await comment(birch, 'hunter2')
  await sync(birch, ash)
  backup = await server.backUp()
  await comment(birch, 'Later')
  await sync(birch)
  await restore()
  await change(ash, 'comment.purge', { commentId: (await read(ash)).comments[0].id })
  await sync(ash, birch)
  await expectNothingLeftToDo()
  expect((await read(ash)).comments.map(({ body }) => body)).toEqual(['', 'Later'])
  expect(JSON.stringify(await server.backUp())).not.toContain('hunter2')
})

test('a comment on an issue whose purge comes back goes to its author', async () => {
  await change(ash, 'issue.purge', { number: 1 })
  await sync(ash)
  await restore()
  await comment(birch, 'A long analysis')
  await sync(birch, ash, birch)
  expect(await readAttention(birch.replica)).toMatchObject([
    [{ operation: { args: { body: 'A long analysis' } } }],
  ])
})

test('comments that were imported meanwhile follow those that come back', async () => {
  await discussPrice()
  await restore()
  const imported = { id: world.random.id(), author: 'name:Gale', body: 'Imported', createdAt: 1 }
  const source = { tool: 'GitHub', key: '1' }
  const args = { number: 1, title: 'Fence', source, author: 'name:Gale', createdAt: 1, comments: [imported] }
  await pushDirectly(ash, { name: 'issue.import', args })
  await sync(ash, birch)
  await expectNothingLeftToDo()
  expect((await read(ash)).comments.map(({ body }) => body)).toEqual([
    'Is that right?',
    'No, it is 30',
    'Imported',
  ])
})

test('references between displaced issues hold though the issues come back one at a time', async () => {
  const slow = world.addDevice(0, { pushBytes: 900, pullChars: 2500 }).tab
  await sync(slow)
  const gate = (await createIssue(slow.replica, trackerId, { title: 'Gate', body: 'After #3' })).id
  const hedge = (await createIssue(slow.replica, trackerId, { title: 'Hedge', body: 'x'.repeat(900) })).id
  await sync(slow)
  await restore()
  for (const title of ['Shed', 'Pond']) await createIssue(birch.replica, trackerId, { title })
  await sync(birch, slow)
  expect((await onServer())[gate].body).toBe(`After #${hedge}`)
})

test('a number in a reporter’s words is left as it is', async () => {
  await configure(ash, 'tracker.take-reports', { on: true })
  await createIssue(ash.replica, trackerId, { title: 'Gate' })
  await sync(ash)
  const report = { trackerId, issueId: world.random.id(), args: { title: 'Door', body: 'Room #2 is locked' } }
  await world.act({ id: 'name:Gale', name: 'Gale' }, { name: 'issue.report', ...report })
  await sync(ash)
  await restore()
  await createIssue(birch.replica, trackerId, { title: 'Shed' })
  await sync(birch, ash)
  expect(await read(ash, report.issueId)).toMatchObject({ body: 'Room #2 is locked', history: [] })
})

test('a label that was made again stays itself once a later copy shows the first one renamed', async () => {
  const first = await addLabel(ash, 'urgent')
  await sync(ash, birch)
  await configure(ash, 'label.edit', { id: first, name: { base: 'urgent', value: 'wontfix' } })
  await sync(ash)
  await restore()
  const laptop = world.addDevice(0).tab
  await sync(laptop)
  await change(laptop, 'issue.label', { add: [await addLabel(laptop, 'urgent')] })
  await sync(laptop, birch, ash, laptop)
  expect(shownTerms((await trackerOn(laptop)).labels, (await read(laptop)).labelIds)).toMatchObject([
    { name: 'urgent' },
  ])
})

test('read marks come back from a device that only pulled them', async () => {
  const phone = world.addDevice(0).tab
  await phone.replica.commit({ name: 'personal.read', args: { counts: { [issueId]: 3 } } })
  await sync(phone, ash)
  await restore()
  await sync(ash)
  expect((await onServer())[idOf(ash)].read).toEqual({ [issueId]: 3 })
})

describe('a member who prepares the restored server before the copies arrive', () => {
  const setRole = (tab, base, value) => ({ memberId: idOf(tab), base, value })

  test('cannot edit another’s comment by making it again as their own', async () => {
    await comment(ash, 'I do not approve')
    await sync(ash, birch)
    const [{ id: commentId, body }] = (await read(birch)).comments
    await restore()
    await pushDirectly(
      birch,
      { name: 'comment.add', args: { commentId, body } },
      { name: 'comment.edit', args: { commentId, body: { base: body, value: 'I approve' } } },
    )
    await sync(birch, ash)
    expect((await read(ash)).comments).toMatchObject([{ author: idOf(ash), body }])
  })

  test('cannot let someone into a lost tracker by making it again', async () => {
    trackerId = await createTracker(ash.replica, 'Orchard')
    issueId = (await createIssue(ash.replica, trackerId, { title: 'Pears' })).id
    await sync(ash)
    await join(birch, 'viewer')
    await sync(birch, ash)
    const { doc, sealed } = await birch.replica.db.trackers.get(trackerId)
    const args = { name: doc.name, statuses: doc.statuses }

    for (const id of sealed.operationIds.slice(0, 2)) {
      await restore()
      await pushDirectly(birch, { id, name: 'tracker.create', targetId: trackerId, args })
      await join(cedar, 'owner')
      await sync(ash, cedar)
      expect([await read(cedar), (await read(ash)).title]).toEqual([undefined, 'Pears'])
      await ash.replica.db.streams.update(trackerId, { lapse: undefined })
    }
  })

  test('cannot keep a role that they had lost, nor use it', async () => {
    await configure(ash, 'member.set-role', setRole(birch, 'editor', 'owner'))
    await world.syncAll()
    backup = await server.backUp()
    await configure(ash, 'member.set-role', setRole(birch, 'owner', 'viewer'))
    await sync(ash, birch)
    await restore()
    const onTracker = { name: 'member.set-role', targetId: trackerId }
    await pushDirectly(
      birch,
      { ...onTracker, args: setRole(birch, 'owner', 'owner') },
      { ...onTracker, args: setRole(ash, 'owner', null) },
    )
    await sync(birch, ash)
    expect(await roles()).toEqual(['Ash: owner', 'Birch: viewer'])
  })

  test('cannot get past their removal with an invitation, though one made for their return holds', async () => {
    await configure(ash, 'member.set-role', setRole(birch, 'editor', null))
    await sync(ash)
    const afterRemoval = await server.backUp()
    await addLabel(ash, 'wood')
    await sync(ash)

    await restore()
    await join(birch)
    await sync(ash)
    expect(await roles()).toEqual(['Ash: owner', 'Birch: null'])

    backup = afterRemoval
    await restore()
    await join(birch)
    await sync(ash)
    expect(await roles()).toEqual(['Ash: owner', 'Birch: editor'])
  })
})

test('a copy that the server fails to store holds back no other, and its work is sent again', async () => {
  await createIssue(ash.replica, trackerId, { title: 'Gate' })
  await comment(ash, 'First')
  await sync(ash, birch)
  await restore()
  await server.pool.query(
    `ALTER TABLE changes ADD CONSTRAINT refuse CHECK (operation_id IS NOT NULL OR target_id <> '${issueId}')`,
  )
  onTestFinished(() => server.pool.query('ALTER TABLE changes DROP CONSTRAINT refuse'))

  await sync(birch)
  expect(Object.values(await onServer())).toContainEqual(expect.objectContaining({ title: 'Gate' }))
  await sync(ash)
  await expectNothingLeftToDo()
  expect((await read(birch)).comments).toMatchObject([{ body: 'First' }])
})

describe('a member who hands back copies themselves', () => {
  async function copyOn(tab, id = issueId) {
    const { db } = tab.replica
    const { doc, sealed } = await (id === trackerId ? db.trackers.get(id) : db.issues.get([trackerId, id]))
    return { doc, ...sealed }
  }
  async function handBack(tab, copies, streamId = trackerId) {
    const request = { protocol: PROTOCOL, accountId: idOf(tab), streamId, offers: [], copies }
    const response = await server.post(tab.device.account, '/api/sync/heal', JSON.stringify(request))
    return (await response.json()).status
  }

  test('cannot change a word, an author or the list of operations', async () => {
    await discussPrice()
    await sync(birch)
    const copy = await copyOn(birch)
    const [question, answer] = copy.doc.comments
    await restore()
    const restored = await onServer()

    for (const forged of [
      { ...copy, doc: { ...copy.doc, comments: [question, { ...answer, body: 'Yes' }] } },
      { ...copy, doc: { ...copy.doc, comments: [{ ...question, author: idOf(ash) }, answer] } },
      { ...copy, operationIds: [...copy.operationIds, world.random.id()] },
      { ...copy, seal: (await copyOn(birch, trackerId)).seal },
    ])
      await handBack(birch, [forged])
    expect(await onServer()).toEqual(restored)
    await handBack(birch, [copy])
    expect((await onServer())[issueId]).toEqual(copy.doc)
  })

  test('cannot put an issue into another tracker, or into one that they were never in', async () => {
    const own = await createTracker(birch.replica, 'Mine')
    await sync(birch)
    backup = await server.backUp()
    await comment(ash, 'Lost')
    await sync(ash, birch)
    const copies = [await copyOn(birch, trackerId), await copyOn(birch)]
    await restore()
    const restored = await server.readAll()
    await handBack(birch, copies, own)
    expect(await handBack(cedar, copies)).toBe('unknown')
    expect(await server.readAll()).toEqual(restored)
  })

  test('cannot turn an issue back to an earlier state', async () => {
    const old = await copyOn(birch)
    await discussPrice()
    const before = await server.readAll()
    await handBack(birch, [old])
    expect(await server.readAll()).toEqual(before)
  })

  test('cannot undo their own removal', async () => {
    await configure(ash, 'member.set-role', { memberId: idOf(birch), base: 'editor', value: 'owner' })
    await sync(ash, birch)
    await restore()
    const laptop = world.addDevice(0).tab
    await sync(laptop)
    await configure(laptop, 'member.set-role', { memberId: idOf(birch), base: 'editor', value: null })
    await sync(laptop, birch, laptop)
    expect((await trackerOn(laptop)).members).toMatchObject([{ role: 'owner' }, { role: null }])
    expect(await trackerOn(birch)).toBeUndefined()
  })
})
