import { randomUUID } from 'node:crypto'
import { afterAll, expect, test } from 'vitest'
import { planMove } from '#shared/move/plan-move.ts'
import { tablesHolding } from '../testing/tables-holding.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, signUpPeople } from '../testing/test-team.ts'
import { newComment, wireClient } from './testing/wire-client.ts'

const app = await createTestApp()
afterAll(app.close)
const people = await signUpPeople(app)

/** The intents that move an issue to a new tracker of the mover's, and where the copy then is. */
async function planned(mover, { trackerId, issueId }) {
  const device = wireClient(mover)
  const copy = { trackerId: await device.createTracker(), issueId: randomUUID() }
  const docs = await device.pullAll()
  const actorId = mover.account.id
  const { arrive, leave } = planMove({
    issue: docs.get(issueId),
    from: { tracker: docs.get(trackerId), actorId, summaries: [] },
    to: { tracker: docs.get(copy.trackerId), actorId, issueId: copy.issueId, number: 1 },
    at: Date.now(),
    newId: randomUUID,
  })
  return { copy, intents: [...arrive, leave] }
}

async function move(mover, issue) {
  const { copy, intents } = await planned(mover, issue)
  await wireClient(mover).send(...intents)
  return copy
}

const purge = (on) => ({ name: 'issue.purge', ...on, args: { number: 1 } })
const linkStatus = async ({ token }) => (await app.visitor().fetch(`/api/v1/reports/${token}`)).status

test('erasing a report that was moved twice erases both originals, the address and the link', async () => {
  const team = await createTeam(app, people)
  const report = await team.report({ text: 'My card is 4242', email: 'reporter@example.org' })
  const copy = await move(people.owner, await move(people.owner, report))
  expect(await linkStatus(report)).toBe(200)

  await team.owner.send(purge(copy))
  expect(await tablesHolding(app.pool, 'My card is', 'reporter@example.org', report.token)).toEqual([])
  expect(await linkStatus(report)).toBe(404)
})

test.each([
  ['it', (report) => purge(report)],
  ['its tracker', ({ trackerId }) => ({ name: 'tracker.purge', trackerId, args: {} })],
])('no table holds the name on a report once %s is erased', async (_, erase) => {
  const team = await createTeam(app, people)
  const report = await team.report({ name: 'Zenobia' })
  await app.visitor().post(`/api/v1/reports/${report.token}/answers`, { id: randomUUID(), text: 'More' })
  expect(await tablesHolding(app.pool, 'Zenobia')).toContain('receipts')

  await team.owner.send(erase(report))
  expect(await tablesHolding(app.pool, 'Zenobia')).toEqual([])
})

test('the original goes too when the move and the erasure arrive in one push', async () => {
  const team = await createTeam(app, people)
  const { copy, intents } = await planned(people.owner, await team.report({ text: 'Sent offline' }))
  await team.owner.send(...intents, purge(copy))
  expect(await tablesHolding(app.pool, 'Sent offline')).toEqual([])
})

test('erasing a comment of a moved issue erases it from the original, and nothing else', async () => {
  const team = await createTeam(app, people)
  const secret = newComment(team.on, 'The password is hunter2')
  await team.owner.send(secret, newComment(team.on, 'Thanks'))
  const copy = await move(people.owner, team.on)

  await team.owner.send({ name: 'comment.purge', ...copy, args: { commentId: secret.args.commentId } })
  expect(await tablesHolding(app.pool, 'hunter2')).toEqual([])
  expect((await team.read(team.on.issueId)).comments.map(({ body }) => body)).toEqual(['', 'Thanks'])
})

test('erasing a comment erases the name of its file from the log, and no other file’s', async () => {
  const team = await createTeam(app, people)
  const [erased, kept] = ['passport.pdf', 'invoice.pdf'].map((name) => ({
    name: 'issue.attach',
    ...team.on,
    args: { id: randomUUID(), name, type: 'application/pdf', bytes: 3 },
  }))
  const comment = newComment(team.on, `[My file](attachment:${erased.args.id})`)
  await team.owner.send(erased, kept, comment)

  await team.owner.send({ name: 'comment.purge', ...team.on, args: { commentId: comment.args.commentId } })
  expect(await tablesHolding(app.pool, 'passport.pdf')).toEqual([])
  expect(await tablesHolding(app.pool, 'invoice.pdf')).toEqual(['issues', 'changes'])
})

test('an editor cannot erase a team’s issue by moving it to a tracker of their own', async () => {
  const team = await createTeam(app, people)
  await wireClient(people.editor).send(purge(await move(people.editor, team.on)))
  expect(await team.read(team.on.issueId)).toMatchObject({ title: 'An issue' })
})

test('an original that was restored as a second issue stays', async () => {
  const team = await createTeam(app, people)
  const copy = await move(people.owner, team.on)
  await team.owner.send({ name: 'issue.restore', ...team.on, args: {} }, purge(copy))
  expect(await team.read(team.on.issueId)).toMatchObject({ title: 'An issue', deletedAt: null })
})
