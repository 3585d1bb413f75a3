import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { roleOf } from '#shared/model/person.ts'
import { newComment, wireClient } from '../sync/testing/wire-client.ts'
import { createTestApp, PASSWORD } from '../testing/test-app.ts'
import { createTeam, signUpPeople } from '../testing/test-team.ts'
import { withdrawEverywhere } from './memberships.ts'

let app, people

beforeAll(async () => {
  app = await createTestApp()
  people = await signUpPeople(app)
})
afterAll(() => app.close())

const accept = async (user, token) => (await user.post(`/api/v1/invitations/${token}/accept`, {})).status
const roleIn = async (team, user) => roleOf((await team.read(team.trackerId)).members, user.account.id)
const setRole = ({ trackerId }, user, base, value) => ({
  name: 'member.set-role',
  trackerId,
  args: { memberId: user.account.id, base, value },
})

test('on a server that takes invitations only, a link lets a newcomer sign up and join', async () => {
  const team = await createTeam(app, people)
  const closed = await createTestApp({ CAIRN_SIGNUP: 'invite' }, app.database)
  const newcomer = closed.visitor()
  const signUp = () =>
    newcomer.post('/api/auth/sign-up/email', { name: 'Elm', email: 'elm@example.org', password: PASSWORD })
  expect((await signUp()).status).toBe(403)

  const { token } = await team.invite({ role: 'editor' })
  const preview = await newcomer.fetch(`/api/v1/invitations/${token}`)
  expect(await preview.json()).toEqual({ trackerName: 'Wire', invitedBy: 'Owner', role: 'editor' })
  const { user: account } = await (await signUp()).json()
  expect(await accept(newcomer, token)).toBe(200)
  expect(await roleIn(team, { account })).toBe('editor')
  await closed.close()
})

test('a link stops working when it expires, is revoked, or its maker stops being an owner', async () => {
  const team = await createTeam(app, people)
  const [expired, revoked, orphaned] = await Promise.all([0, 1, 2].map(() => team.invite({ role: 'owner' })))
  await app.pool.query('UPDATE invitations SET expires_at = now() WHERE id = $1', [expired.id])
  await people.owner.fetch(`/api/v1/trackers/${team.trackerId}/invitations/${revoked.id}`, {
    method: 'DELETE',
  })
  for (const { token } of [expired, revoked]) expect(await accept(people.outsider, token)).toBe(404)

  await team.owner.send(
    setRole(team, people.editor, 'editor', 'owner'),
    setRole(team, people.owner, 'owner', 'editor'),
  )
  expect(await accept(people.outsider, orphaned.token)).toBe(404)
})

test('using a link again undoes neither a demotion nor a removal', async () => {
  const team = await createTeam(app, people)
  const { token } = await team.invite({ role: 'owner' })
  await accept(people.outsider, token)
  await team.owner.send(setRole(team, people.outsider, 'owner', 'viewer'))
  expect([await accept(people.outsider, token), await roleIn(team, people.outsider)]).toEqual([200, 'viewer'])
  await team.owner.send(setRole(team, people.outsider, 'viewer', null))
  expect([await accept(people.outsider, token), await roleIn(team, people.outsider)]).toEqual([404, null])
})

test('a removed member is woken once, and then hears and gets nothing more of the tracker', async () => {
  const team = await createTeam(app, people)
  const editor = wireClient(people.editor)
  await editor.pullAll()
  const [wakeEditor, wakeViewer] = [vi.fn(), vi.fn()]
  const stop = [
    app.changes.subscribe(people.editor.account.id, wakeEditor),
    app.changes.subscribe(people.viewer.account.id, wakeViewer),
  ]

  await team.owner.send(setRole(team, people.editor, 'editor', null))
  await vi.waitFor(() => expect(wakeEditor.mock.calls.length && wakeViewer.mock.calls.length).toBeTruthy(), {
    timeout: 20_000,
  })
  for (const wake of [wakeEditor, wakeViewer]) wake.mockClear()
  await team.owner.send(newComment(team.on, 'secret'))
  await vi.waitFor(() => expect(wakeViewer).toHaveBeenCalled(), { timeout: 20_000 })
  for (const each of stop) each()

  expect(wakeEditor).not.toHaveBeenCalled()
  expect((await editor.pull()).streams).toEqual([{ streamId: team.trackerId, status: 'removed' }])
  expect(await editor.send(newComment(team.on, 'late'))).toMatchObject([
    { status: 'refused', code: 'removed' },
  ])
})

test('a new name shows in every tracker', async () => {
  const team = await createTeam(app, people)
  await people.viewer.post('/api/auth/update-user', { name: 'Watcher' })
  expect((await team.read(team.trackerId)).members.map(({ name }) => name)).toEqual([
    'Owner',
    'Editor',
    'Watcher',
  ])
})

test('an account can be withdrawn only once every shared tracker has another owner', async () => {
  const owner = await app.signUp('Leaver')
  const team = await createTeam(app, { ...people, owner })
  const aloneId = await team.owner.createTracker()
  await expect(withdrawEverywhere(app.pool, owner.account.id)).rejects.toThrow('only owner of “Wire”')

  await team.owner.send(setRole(team, people.editor, 'editor', 'owner'))
  await withdrawEverywhere(app.pool, owner.account.id)
  expect((await team.read(team.trackerId)).members[0]).toEqual({
    id: owner.account.id,
    name: 'Deleted account',
    role: null,
  })
  expect(await team.read(aloneId)).toMatchObject({ purged: true })
})
