import { randomUUID } from 'node:crypto'
import { IDBFactory } from 'fake-indexeddb'
import { afterAll, expect, test } from 'vitest'
import { createIssue, createTracker } from '#client/store/create.ts'
import { saveDraft } from '#client/store/drafts.ts'
import { addFile } from '#client/store/files/add-file.ts'
import { keepUnsentText } from '#client/store/keep-unsent-text.ts'
import { readLostTrackers } from '#client/store/lost-trackers.ts'
import { readLostWork } from '#client/store/lost-work.ts'
import { readNotices } from '#client/store/notices.ts'
import { joinLostTrackers, takeOver } from '#client/store/take-over.ts'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import { createCallServer, createQueryClient } from '#client/sync/server-client.ts'
import { startUpload } from '#client/sync/start-upload.ts'
import { newComment, wireClient } from '#server/sync/testing/wire-client.ts'
import { tablesHolding } from '#server/testing/tables-holding.ts'
import { createTestApp, PASSWORD } from '#server/testing/test-app.ts'
import { fileLink } from '#shared/files/file-links.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { connectDevice, replicaIn } from './connect-device.ts'

/** The second server stands for the first after it has lost everything. */
const [before, wiped] = [await createTestApp(), await createTestApp()]
afterAll(() => Promise.all([before.close(), wiped.close()]))
const [ada, ben] = [await before.signUp('Ada'), await before.signUp('Ben')]

async function invite(owner, user, trackerId) {
  const invitation = await owner.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'editor' })
  await user.post(`/api/v1/invitations/${(await invitation.json()).token}/accept`, {})
}

/** Ada's tracker with one issue, on her laptop. */
async function garden() {
  const laptop = connectDevice(ada)
  const trackerId = await createTracker(laptop.replica, `Garden ${randomUUID()}`)
  const { id: issueId } = await createIssue(laptop.replica, trackerId, { title: 'Weed' })
  await laptop.sync()
  return { laptop, trackerId, issueId, on: { trackerId, issueId } }
}

/** The device, signed in as `user`, with its earlier database still there. */
function signInAs(user, { replica: earlier }) {
  const device = connectDevice(user)
  const call = createCallServer(createQueryClient(), 'http://localhost', user.fetch)
  return withJoining(device, earlier, call)
}

const withJoining = (device, earlier, call) => ({
  ...device,
  earlier,
  upload: (trackerId) => startUpload(call, { replica: earlier, trackerId }),
  join: () => joinLostTrackers(earlier, device.replica),
  /** What the app does on its own, round after round. */
  async settle() {
    for (let round = 0; round < 3; round++) {
      await device.sync()
      await joinLostTrackers(earlier, device.replica)
    }
  },
})

async function onServer(user) {
  const docs = [...(await wireClient(user).pullAll()).values()]
  const issues = docs.filter(({ kind }) => kind === 'issue').sort((a, b) => a.number - b.number)
  return { trackers: docs.filter(({ kind }) => kind === 'tracker'), issues }
}

/** What restoring a backup from before the tracker does to it. */
async function forget(trackerId) {
  await before.pool.query('DELETE FROM streams WHERE id = $1', [trackerId])
  for (const table of ['members', 'heads', 'issues', 'receipts', 'changes'])
    await before.pool.query(`DELETE FROM ${table} WHERE stream_id = $1`, [trackerId])
}

const retitle = (on, base, value) => ({ name: 'issue.edit', ...on, args: { title: { base, value } } })
const holds = async ({ earlier, replica }, trackerId) =>
  (await readLostTrackers(earlier, replica)).some(({ id }) => id === trackerId)

test('a second device joins the upload of a lost tracker, and adds what only it holds', async () => {
  const { laptop, trackerId, on } = await garden()
  const phone = connectDevice(ada)
  await phone.sync()
  const label = { id: randomUUID(), name: 'Spring', color: '#123456' }
  await phone.replica.commit(
    { name: 'label.create', trackerId, args: label },
    { name: 'issue.label', ...on, args: { add: [label.id], remove: [] } },
    newComment(on, 'Confirmed on the phone'),
  )
  await createIssue(phone.replica, trackerId, { title: 'Sow' })
  await phone.sync()
  await phone.replica.commit(retitle(on, 'Weed', 'Weed the beds'), {
    name: 'personal.star',
    args: { trackerId, starred: true },
  })
  await saveDraft(phone.replica, { key: `${trackerId}/new-issue`, trackerId }, { title: 'Half a thought' })
  await laptop.replica.commit(newComment(on, 'Unsent on the laptop'))

  const again = await wiped.signUp('Ada')
  const [first, second] = [signInAs(again, laptop), signInAs(again, phone)]
  const upload = await first.upload(trackerId)
  await first.settle()
  await second.settle()

  const { trackers, issues } = await onServer(again)
  expect(trackers).toMatchObject([{ id: upload.trackerId, labels: [label] }])
  expect(issues).toMatchObject([
    { number: 1, title: 'Weed the beds', labelIds: [label.id], conflicts: [] },
    { number: 2, title: 'Sow', author: again.account.id },
  ])
  expect(issues[0].comments.map(({ body }) => body).sort()).toEqual([
    'Confirmed on the phone',
    'Unsent on the laptop',
  ])
  expect(await second.replica.db.drafts.toArray()).toMatchObject([{ key: `${upload.trackerId}/new-issue` }])
  expect((await second.replica.db.personal.get(again.account.id)).doc.starredTrackerIds).toEqual([
    upload.trackerId,
  ])
  expect([await holds(first, trackerId), await holds(second, trackerId)]).toEqual([false, false])
  expect(await countUnsyncedWork(second.replica)).toMatchObject({ changes: 0, drafts: 1 })
})

test('two devices that upload at the same moment make one tracker, with the edits of both', async () => {
  const { laptop, trackerId, on } = await garden()
  const phone = connectDevice(ada)
  await phone.sync()
  await phone.replica.commit(retitle(on, 'Weed', 'Weed the beds'))
  await phone.sync()

  const again = await wiped.signUp('Ada')
  const devices = [signInAs(again, laptop), signInAs(again, phone)]
  await Promise.all(devices.map((device) => device.upload(trackerId)))
  // Each finds the tracker empty, and the older copy reaches the server first.
  for (const device of devices) await device.sync().then(device.join)
  for (const device of devices) await device.settle()

  expect(await onServer(again)).toMatchObject({
    trackers: [{}],
    issues: [{ title: 'Weed the beds', conflicts: [] }],
  })
})

test('a copy that joins late does not bring back a comment that was erased, or its file', async () => {
  const { laptop, trackerId, on } = await garden()
  const file = await addFile(laptop.replica, trackerId, new File(['secret'], 'secret.txt'))
  const comment = newComment(on, fileLink(file))
  await laptop.replica.commit({ name: 'issue.attach', ...on, args: file }, comment)
  await laptop.sync()
  const phone = connectDevice(ada)
  await phone.sync()
  await laptop.replica.commit({ name: 'comment.purge', ...on, args: { commentId: comment.args.commentId } })
  await laptop.sync()

  const again = await wiped.signUp('Ada')
  const [first, second] = [signInAs(again, laptop), signInAs(again, phone)]
  await first.upload(trackerId)
  await first.settle()
  await second.settle()
  expect(JSON.stringify([await onServer(again), await readLostWork(second.replica)])).not.toContain('secret')
})

test('another account is told to ask for an invitation, and joins under its own name once it has one', async () => {
  const { laptop, trackerId, on } = await garden()
  await invite(ada, ben, trackerId)
  await wireClient(ada).send(newComment(on, 'Only Ben’s device saw this'))
  const bensDevice = connectDevice(ben)
  await bensDevice.sync()
  await bensDevice.replica.commit(newComment(on, 'Confirmed'))
  await bensDevice.sync()
  await bensDevice.replica.commit(newComment(on, 'Unsent'))

  const [newAda, newBen] = [await wiped.signUp('Ada'), await wiped.signUp('Ben')]
  const [first, second] = [signInAs(newAda, laptop), signInAs(newBen, bensDevice)]
  const upload = await first.upload(trackerId)
  await first.settle()
  expect(await second.upload(trackerId)).toEqual({ ...upload, access: 'needs-invitation' })
  await second.settle()
  expect([await holds(second, trackerId), (await onServer(newBen)).trackers]).toEqual([true, []])

  await invite(newAda, newBen, upload.trackerId)
  await second.settle()
  expect((await onServer(newAda)).issues[0].comments).toMatchObject([
    { body: 'Confirmed', author: newBen.account.id },
    { body: 'Unsent', author: newBen.account.id },
  ])
  // Ada's words go under Ben's name only if he says so.
  expect(JSON.stringify(await readLostWork(second.replica))).toContain('Only Ben’s device saw this')
})

test('the unsent work of someone who signed up again goes into the shared tracker, once', async () => {
  const { trackerId, on } = await garden()
  const lost = await before.signUp('Cy')
  await invite(ada, lost, trackerId)
  const device = connectDevice(lost)
  await device.sync()
  const assign = { name: 'issue.assign', ...on, args: { add: [lost.account.id], remove: [] } }
  await device.replica.commit(newComment(on, 'Unsent'), assign)
  await createIssue(device.replica, trackerId, { title: 'Unsent issue' })

  const again = await before.signUp('Cy')
  const { id } = again.account
  const returned = signInAs(again, device)
  expect(await returned.upload(trackerId)).toEqual({ trackerId, access: 'needs-invitation' })
  expect(await takeOver(returned.earlier, returned.replica)).toBe(false)
  await invite(ada, again, trackerId)
  await returned.sync()
  // Two tabs both take it on.
  await Promise.all([returned.join(), returned.join()])
  await returned.settle()

  expect(await onServer(again)).toMatchObject({
    trackers: [{ id: trackerId }],
    issues: [
      { comments: [{ body: 'Unsent', author: id }], assignees: [id] },
      { title: 'Unsent issue', author: id },
    ],
  })
  expect((await countUnsyncedWork(returned.replica)).total).toBe(0)
  expect(await takeOver(returned.earlier, returned.replica)).toBe(true)
})

test('copies in the account’s own database join the upload too, when the server cannot take them back', async () => {
  const user = await before.signUp('Dee')
  const call = createCallServer(createQueryClient(), 'http://localhost', user.fetch)
  const [laptop, phone] = [connectDevice(user), connectDevice(user)].map((device) =>
    withJoining(device, device.replica, call),
  )
  const trackerId = await createTracker(laptop.replica, 'Orchard')
  const { id: issueId } = await createIssue(laptop.replica, trackerId, { title: 'Prune' })
  for (const device of [laptop, phone]) {
    await device.sync()
    // The first release stored no seals.
    for (const table of [device.replica.db.trackers, device.replica.db.issues])
      await table.toCollection().modify({ sealed: undefined })
  }
  await phone.replica.commit(newComment({ trackerId, issueId }, 'Unsent'))
  await forget(trackerId)

  await laptop.sync()
  await laptop.upload(trackerId)
  await laptop.settle()
  await phone.settle()
  expect(await onServer(user)).toMatchObject({
    trackers: [{ name: 'Orchard' }],
    issues: [{ comments: [{ body: 'Unsent' }] }],
  })
  expect([await phone.replica.db.trackers.count(), (await countUnsyncedWork(phone.replica)).total]).toEqual([
    1, 0,
  ])
})

test('of a deleted account’s data, a device keeps only the text that its owner never sent', async () => {
  const { laptop, trackerId, on } = await garden()
  await laptop.replica.commit(newComment(on, 'Unsent'))
  await saveDraft(laptop.replica, { key: `${trackerId}/new-issue`, trackerId }, { title: 'Half a thought' })
  const device = replicaIn(new IDBFactory(), LOCAL_PERSON)
  await keepUnsentText(laptop.replica, device)
  // A slower tab finds the account's database gone.
  await keepUnsentText(replicaIn(new IDBFactory(), ada.account), device)
  expect(await readNotices(device)).toMatchObject([
    { type: 'account-deleted', texts: ['Unsent', 'Half a thought'] },
  ])
})

test('a tracker that heals does not bring back the name of an account that was deleted meanwhile', async () => {
  const { laptop, trackerId } = await garden()
  const leaver = await before.signUp('Zenobia')
  await invite(ada, leaver, trackerId)
  await laptop.sync()
  await forget(trackerId)
  await leaver.fetch('/api/v1/account', { method: 'DELETE', body: JSON.stringify({ password: PASSWORD }) })

  await laptop.sync()
  expect((await wireClient(ada).pullAll()).get(trackerId).members).toMatchObject([
    { name: 'Ada' },
    { role: null },
  ])
  expect(await tablesHolding(before.pool, 'Zenobia')).toEqual([])
})
