import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { defaultStatuses } from '#shared/model/tracker.ts'
import { DEFINITIONS, findDefinition } from '#shared/operations/registry.ts'
import { unsubscribeTokens } from './mail/unsubscribe-token.ts'
import { newComment, wireClient } from './sync/testing/wire-client.ts'
import { createTestApp, PASSWORD } from './testing/test-app.ts'
import { createTeam, PNG, signUpPeople } from './testing/test-team.ts'

/** The columns of both tables. A reporter is signed out, but holds a report's link. */
const WHO = ['owner', 'editor', 'viewer', 'outsider', 'reporter', 'nobody']

const ANYONE = (status) => WHO.map(() => status)
const ACCOUNTS = [200, 200, 200, 200, 401, 401]
const MEMBERS = [200, 200, 200, 404, 401, 401]
const OWNERS = (status) => [status, 403, 403, 404, 401, 401]
const EDITORS = (status) => [status, status, 403, 404, 401, 401]
const CREATED = [201, 201, 201, 201, 401, 401]
const REPORTER = (status) => [404, 404, 404, 404, status, 404]

const send = (body) => () => ({ body })
const GITHUB = { CAIRN_GITHUB_CLIENT_ID: 'id', CAIRN_GITHUB_CLIENT_SECRET: 'secret' }

/** Each route: its statuses, and the values for its path and body. A route that changes a session gets another `user`. */
const ROUTES = {
  'GET /*': [ANYONE(200), () => ({ path: '/' })],
  'GET /api/health': [ANYONE(200)],
  'GET /api/auth/options': [ANYONE(200)],
  'GET /api/auth/get-session': [ANYONE(200)],
  'POST /api/auth/sign-up/email': [
    ANYONE(200),
    ({ user }) => ({
      user: copyOf(user),
      body: { name: 'x', email: `${id()}@example.org`, password: PASSWORD },
    }),
  ],
  'POST /api/auth/sign-in/email': [
    ANYONE(200),
    ({ user }) => ({ user: copyOf(user), body: credentialsOf(people.outsider) }),
  ],
  'POST /api/auth/sign-out': [ANYONE(200), async ({ user }) => ({ user: await anotherSession(user) })],
  'POST /api/auth/account-state': [ANYONE(200), () => ({ body: { id: id(), email: 'x@example.org' } })],
  'POST /api/auth/update-user': [ACCOUNTS, ({ user }) => ({ body: { name: user.account?.name ?? 'x' } })],
  'POST /api/auth/sign-in/social': [ANYONE(200), send({ provider: 'github' })],
  'POST /api/auth/link-social': [ACCOUNTS, send({ provider: 'github' })],
  'GET /api/auth/callback/:provider': [ANYONE(302), () => ({ provider: 'github' })],
  'POST /api/auth/change-password': [ACCOUNTS, send({ currentPassword: PASSWORD, newPassword: PASSWORD })],
  'POST /api/auth/request-password-reset': [ANYONE(200), () => ({ body: { email: `${id()}@example.org` } })],
  'POST /api/auth/reset-password': [ANYONE(400), send({ token: 'a guess', newPassword: PASSWORD })],
  'GET /api/v1/account': [ACCOUNTS],
  'DELETE /api/v1/account': [[400, 400, 400, 400, 401, 401], send({ password: 'a guess' })],
  'DELETE /api/v1/account/sessions/:id': [[200, 404, 404, 404, 401, 401], ownersSession],
  'DELETE /api/v1/account/providers/:id': [[404, 404, 404, 404, 401, 401], () => ({ id: 'credential' })],
  'GET /api/v1/account/lost-trackers/:id': [ACCOUNTS, () => ({ id: id() })],
  'POST /api/v1/account/lost-trackers/:id': [
    ACCOUNTS,
    () => ({ id: id(), body: { name: 'x', statuses: defaultStatuses(id) } }),
  ],
  'GET /api/sync/events': [ACCOUNTS],
  'POST /api/sync/heal': [
    ACCOUNTS,
    (scene) => ({ body: { ...envelope(scene), streamId: id(), offers: [], copies: [] } }),
  ],
  'POST /api/sync/pull': [ACCOUNTS, (scene) => ({ body: { ...envelope(scene), cursors: {} } })],
  'POST /api/sync/push': [
    ACCOUNTS,
    (scene) => ({ body: { ...envelope(scene), sentAt: 1, heads: {}, operations: [] } }),
  ],
  'GET /api/v1/openapi.json': [ANYONE(200)],
  'GET /api/v1/me': [ACCOUNTS],
  'GET /api/v1/keys': [ACCOUNTS],
  'POST /api/v1/keys': [CREATED, send({ name: 'x' })],
  'DELETE /api/v1/keys/:id': [
    [204, 404, 404, 404, 401, 401],
    async () => (await people.owner.post('/api/v1/keys', { name: 'x' })).json(),
  ],
  'GET /api/v1/trackers': [ACCOUNTS],
  'POST /api/v1/trackers': [CREATED, send({ name: 'x' })],
  'GET /api/v1/trackers/:trackerId': [MEMBERS],
  'GET /api/v1/trackers/:trackerId/issues': [MEMBERS],
  'POST /api/v1/trackers/:trackerId/issues': [EDITORS(201), send({ title: 'x' })],
  'GET /api/v1/trackers/:trackerId/issues/:numberOrId': [MEMBERS, anIssue],
  'PATCH /api/v1/trackers/:trackerId/issues/:numberOrId': [EDITORS(200), anIssue],
  'DELETE /api/v1/trackers/:trackerId/issues/:numberOrId': [EDITORS(204), anIssue],
  'GET /api/v1/trackers/:trackerId/issues/:numberOrId/comments': [MEMBERS, anIssue],
  'POST /api/v1/trackers/:trackerId/issues/:numberOrId/comments': [
    EDITORS(201),
    async (scene) => ({ ...(await anIssue(scene)), body: { body: 'x' } }),
  ],
  'GET /api/v1/trackers/:trackerId/invitations': [OWNERS(200)],
  'POST /api/v1/trackers/:trackerId/invitations': [OWNERS(201), () => ({ body: { role: 'owner' } })],
  'DELETE /api/v1/trackers/:trackerId/invitations/:id': [
    OWNERS(200),
    ({ team }) => team.invite({ role: 'viewer' }),
  ],
  'GET /api/v1/trackers/:trackerId/attachments': [
    MEMBERS,
    ({ team }) => ({ query: `?issue=${team.reportId}` }),
  ],
  'PUT /api/v1/trackers/:trackerId/attachments/:id': [
    EDITORS(200),
    ({ team }) => ({
      id: team.attachmentId,
      query: `?issue=${team.reportId}`,
      content: Buffer.from(PNG, 'base64'),
    }),
  ],
  'GET /api/v1/trackers/:trackerId/attachments/:id': [MEMBERS, ({ team }) => ({ id: team.attachmentId })],
  'GET /api/v1/invitations/:token': [ANYONE(200), ({ team }) => team.invite({ role: 'viewer' })],
  'POST /api/v1/invitations/:token/accept': [
    ACCOUNTS,
    async () => (await setUp()).invite({ role: 'viewer' }),
  ],
  'GET /api/v1/forms/:trackerId': [ANYONE(200)],
  'POST /api/v1/forms/:trackerId/reports': [
    ANYONE(201),
    () => ({ body: { token: randomUUID(), text: 'x' } }),
  ],
  'GET /api/v1/reports/:token': [REPORTER(200), reportLink],
  'POST /api/v1/reports/:token/answers': [
    REPORTER(201),
    (scene) => ({ ...reportLink(scene), body: { id: randomUUID(), text: 'x' } }),
  ],
  'GET /api/v1/unsubscribe/:token': [ANYONE(200), unsubscribeLink],
  'POST /api/v1/unsubscribe/:token': [ANYONE(200), unsubscribeLink],
}

const id = randomUUID
const color = '#123456'
const onComment = (team) => ({ commentId: team.commentId })
const newText = () => ({ commentId: id(), body: 'x' })
const renaming = ({ termId }) => ({ id: termId, name: { base: 'x', value: 'y' } })
const file = () => ({ id: id(), name: 'x', type: 'text/plain', bytes: 1 })
const VIEW = { name: 'x', query: '', layout: 'list' }

/** Each operation: who may run it, and its arguments. The comment in question is the editor's. */
const OPERATIONS = {
  'choice.create': ['owner editor', ({ termId }) => ({ id: id(), fieldId: termId, name: 'y', color })],
  'choice.edit': ['owner editor', renaming],
  'comment.add': ['owner editor', newText],
  'comment.answer': ['', newText],
  'comment.delete': ['owner editor', onComment],
  'comment.edit': ['owner editor', (team) => ({ ...onComment(team), body: { base: 'said', value: 'x' } })],
  'comment.purge': ['owner', onComment],
  'comment.reply': ['owner editor', newText],
  'comment.restore': ['owner editor', onComment],
  'conflict.resolve': [
    'owner editor',
    () => ({ field: 'priority', other: 'low', base: 'none', value: 'low' }),
  ],
  'field.create': ['owner', () => ({ id: id(), name: 'y', type: 'text' })],
  'field.edit': ['owner', renaming],
  'issue.accept': ['owner editor'],
  'issue.assign': ['owner editor', () => ({ add: ['name:Elm'] })],
  'issue.attach': ['owner editor', file],
  'issue.create': ['owner editor', () => ({ number: 1, title: 'An issue' })],
  'issue.delete': ['owner editor'],
  'issue.detach': ['owner editor', ({ termId }) => ({ id: termId })],
  'issue.edit': ['owner editor', () => ({ priority: { base: 'none', value: 'low' } })],
  'issue.import': [
    'owner',
    () => ({
      number: 1,
      title: 'x',
      source: { tool: 'x', key: 'x' },
      author: 'name:Elm',
      createdAt: 1,
      comments: [],
    }),
  ],
  'issue.label': ['owner editor'],
  'issue.link': ['owner editor'],
  'issue.move': ['owner editor', ({ termId }) => ({ trackerId: termId, issueId: termId })],
  'issue.purge': ['owner', () => ({ number: 1 })],
  'issue.rank': ['owner editor', () => ({ rank: 2 })],
  'issue.report': ['', () => ({ title: 'x', body: 'x' })],
  'issue.restore': ['owner editor'],
  'label.create': ['owner editor', () => ({ id: id(), name: 'x', color })],
  'label.edit': ['owner editor', renaming],
  'member.join': ['', () => ({ role: 'owner' })],
  'member.leave': ['editor viewer'],
  'member.rename': [''],
  'member.set-role': [
    'owner',
    () => ({ memberId: people.viewer.account.id, base: 'viewer', value: 'owner' }),
  ],
  'milestone.create': ['owner editor', () => ({ id: id(), name: 'x' })],
  'milestone.edit': ['owner editor', renaming],
  'personal.create-view': ['owner', () => ({ ...VIEW, id: id(), trackerId: id() })],
  'personal.edit-view': ['owner', renaming],
  'personal.follow': ['owner', () => ({ issueId: id(), choice: 'mute' })],
  'personal.read': ['owner', () => ({ counts: {} })],
  'personal.star': ['owner', () => ({ trackerId: id(), starred: true })],
  'status.create': ['owner', () => ({ id: id(), name: 'x', color, category: 'todo' })],
  'status.delete': ['owner', ({ statuses }) => ({ statusId: statuses[0].id, replacementId: statuses[1].id })],
  'status.edit': ['owner', renaming],
  'status.restore': ['owner', ({ termId }) => ({ statusId: termId })],
  'template.create': ['owner editor', () => ({ id: id(), name: 'y', body: '' })],
  'template.edit': ['owner editor', renaming],
  'tracker.create': ['owner', () => ({ name: 'x', statuses: defaultStatuses(id) })],
  'tracker.delete': ['owner'],
  'tracker.purge': ['owner'],
  'tracker.rename': ['owner', () => ({ base: 'Wire', value: 'x' })],
  'tracker.reserve-numbers': ['owner', () => ({ upTo: 9 })],
  'tracker.restore': ['owner'],
  'tracker.take-reports': ['owner', () => ({ on: false })],
  'view.create': ['owner editor', () => ({ ...VIEW, id: id() })],
  'view.edit': ['owner editor', renaming],
}

let app, people, shared

beforeAll(async () => {
  // No jobs run here, and GitHub is only named in a redirect that nobody follows.
  app = await createTestApp({ ...GITHUB, SMTP_URL: 'smtp://127.0.0.1' })
  people = { ...(await signUpPeople(app)), reporter: app.visitor(), nobody: app.visitor() }
  shared = await setUp()
})
afterAll(() => app.close())

async function setUp() {
  const team = await createTeam(app, people)
  const comment = newComment(team.on, 'said')
  await wireClient(people.editor).send(comment)
  const report = await team.report({ screenshot: PNG })
  const { attachments } = await team.read(report.issueId)
  const { statuses } = await team.read(team.trackerId)
  return {
    ...team,
    statuses,
    commentId: comment.args.commentId,
    token: report.token,
    reportId: report.issueId,
    attachmentId: attachments[0].id,
  }
}

/** One of each thing that an operation can edit, all under one id. */
async function withTerms(team) {
  const { trackerId } = team
  const term = { id: id(), name: 'x' }
  const more = {
    status: { color, category: 'todo' },
    label: { color },
    milestone: {},
    field: { type: 'choice' },
    choice: { color, fieldId: term.id },
    view: VIEW,
    template: { body: '' },
  }
  await team.owner.send(
    ...Object.entries(more).map(([kind, args]) => ({
      name: `${kind}.create`,
      trackerId,
      args: { ...term, ...args },
    })),
    { name: 'personal.create-view', args: { ...term, ...VIEW, trackerId } },
    { name: 'issue.attach', ...team.on, args: { ...file(), ...term } },
  )
  return { ...team, termId: term.id }
}

const envelope = ({ user }) => ({ protocol: 1, accountId: (user.account ?? people.owner.account).id })

const credentialsOf = ({ account }) => ({ email: account.email, password: PASSWORD })
const copyOf = ({ cookie }) => Object.assign(app.visitor(), { cookie })

async function anotherSession(user) {
  const browser = app.visitor()
  if (user.account) await browser.post('/api/auth/sign-in/email', credentialsOf(user))
  return browser
}

async function ownersSession() {
  return (await (await (await anotherSession(people.owner)).fetch('/api/v1/account')).json()).sessions[0]
}

async function anIssue({ team }) {
  const created = await people.owner.post(`/api/v1/trackers/${team.trackerId}/issues`, { title: 'x' })
  return { numberOrId: (await created.json()).id }
}

/** Members know a report's issue id, which must not open it. */
function reportLink({ team, who }) {
  return { token: who === 'reporter' ? team.token : team.on.issueId }
}

async function unsubscribeLink() {
  return { token: (await unsubscribeTokens(app.pool)).make('elm@example.org') }
}

async function call(route, who, { team = shared, headers = {}, ...overrides } = {}) {
  const [method, pattern] = route.split(' ')
  const user = people[who]
  const values = {
    user,
    trackerId: team.trackerId,
    ...(await ROUTES[route][1]?.({ team, user, who })),
    ...overrides,
  }
  const response = await values.user.fetch(
    values.path ?? pattern.replace(/:(\w+)/g, (_, name) => values[name]) + (values.query ?? ''),
    {
      method,
      headers: { 'Content-Type': 'application/json', ...headers },
      body: method === 'GET' ? undefined : (values.content ?? JSON.stringify(values.body ?? {})),
    },
  )
  await response.body?.cancel()
  return response.status
}

test('the tables name every route and every operation', () => {
  const served = app.app.routes
    .filter(({ method }) => method !== 'ALL')
    .map(({ method, path }) => `${method} ${path}`)
  expect(Object.keys(ROUTES).sort()).toEqual([...new Set(served)].sort())
  expect(Object.keys(OPERATIONS).sort()).toEqual(DEFINITIONS.map(({ name }) => name).sort())
})

test('better-auth’s other routes cannot be reached', async () => {
  expect((await people.owner.fetch('/api/auth/list-sessions')).status).toBe(404)
  expect((await people.owner.post('/api/auth/revoke-sessions', {})).status).toBe(404)
})

const routes = Object.keys(ROUTES)

test.each(routes)('%s answers each kind of caller as the table says', async (route) => {
  const statuses = []
  for (const who of WHO) statuses.push(await call(route, who))
  expect(statuses).toEqual(ROUTES[route][0])
})

test.each(routes.filter((route) => !route.startsWith('GET')))(
  '%s refuses a cookie from a foreign origin',
  async (route) => {
    expect(await call(route, 'owner', { headers: { Origin: 'https://elsewhere.example' } })).toBe(403)
  },
)

test.each(routes.filter((route) => /:trackerId.*:(id|numberOrId)/.test(route)))(
  '%s finds no id of another tracker',
  async (route) => {
    expect(await call(route, 'owner', { trackerId: (await setUp()).trackerId })).toBe(404)
  },
)

test.each(Object.keys(OPERATIONS))('%s applies only for those whom the table names', async (name) => {
  const [allowed, args = () => ({})] = OPERATIONS[name]
  const team = await withTerms(await setUp())
  const { scope } = findDefinition(name)
  // Everyone aims at the owner's private stream, and the owner goes last, since they may end the tracker.
  const streamId = scope === 'personal' ? people.owner.account.id : team.trackerId
  const targetId = scope === 'issue' ? team.on.issueId : streamId

  const applied = []
  for (const who of WHO.toReversed()) {
    const client = wireClient({ account: people.owner.account, ...people[who] })
    const pushed = client.push([{ id: id(), name, streamId, targetId, at: 1, args: args(team) }])
    if (!people[who].account) await expect(pushed).rejects.toThrow('401')
    else if ((await pushed)[0].status === 'applied') applied.unshift(who)
  }
  expect(applied.join(' ')).toBe(allowed)
})

test('ids that belong to another tracker lead nowhere', async () => {
  const [mine, theirs] = [await setUp(), await setUp()]
  const label = { id: id(), name: 'theirs', color }
  await theirs.owner.send({ name: 'label.create', trackerId: theirs.trackerId, args: label })
  const before = [await mine.read(mine.on.issueId), await theirs.read(theirs.on.issueId)]

  for (const intent of [
    newComment({ trackerId: mine.trackerId, issueId: theirs.on.issueId }, 'x'),
    { name: 'comment.delete', ...mine.on, args: onComment(theirs) },
    { name: 'issue.label', ...mine.on, args: { add: [label.id] } },
    { name: 'issue.assign', ...mine.on, args: { add: [people.outsider.account.id] } },
    {
      name: 'issue.edit',
      ...mine.on,
      args: { statusId: { base: before[0].statusId, value: theirs.statuses[3].id } },
    },
  ]) {
    expect((await mine.owner.send(intent))[0].status).not.toBe('applied')
  }
  expect([await mine.read(mine.on.issueId), await theirs.read(theirs.on.issueId)]).toEqual(before)
})

test('an author cannot be forged', async () => {
  const team = await setUp()
  const editor = wireClient(people.editor)
  const forged = people.owner.account.id
  const [inArgs, inEnvelope] = [0, 1].map(() => editor.stamp(newComment(team.on, 'forged')))
  await editor.push([
    { ...inEnvelope, author: forged, actorId: forged },
    { ...inArgs, args: { ...inArgs.args, author: forged } },
  ])
  await expect(editor.push([inArgs], { accountId: forged })).rejects.toThrow('401')

  const { comments } = await team.read(team.on.issueId)
  expect(comments.map(({ author }) => author)).toEqual(Array(2).fill(people.editor.account.id))
})

test('a pull holds nothing of others’ trackers or private streams, and no token or address', async () => {
  const team = await setUp()
  const { token } = await team.report({ email: 'gale@example.org' })
  const pulled = async (who) => JSON.stringify([...(await wireClient(people[who]).pullAll())])
  expect(await pulled('outsider')).not.toContain(team.trackerId)
  expect(await pulled('viewer')).toContain(team.trackerId)
  expect(await pulled('viewer')).not.toMatch(new RegExp(`${token}|@example.org|"mute"`))
})
