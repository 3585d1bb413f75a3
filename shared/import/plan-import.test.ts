import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { LIMITS } from '../limits.ts'
import { comment, issue, read } from './testing/github-files.ts'
import { memoryTracker } from './testing/memory-tracker.ts'

test('keeps numbers, people, dates, state, labels, milestones and comments', async () => {
  const tracker = memoryTracker()
  const uiId = randomUUID()
  tracker.commit({ name: 'label.create', args: { id: uiId, name: 'UI', color: '#000000' } })
  const details = {
    body: 'a\0b',
    state: 'closed',
    state_reason: 'not_planned',
    closed_at: '2026-02-01T01:00:00+01:00',
    assignees: [{ login: 'fixer' }],
    labels: [{ name: 'bug', color: 'D73A4A' }, 'ui'],
    milestone: { title: 'v1', state: 'closed', due_on: '2026-03-01T00:00:00Z' },
  }
  tracker.runImport(await read([issue(7, details), comment(8, 7, { user: null, updated_at: '2026-01-09' })]))

  const { labels, milestones, statuses, reservedNumber } = tracker.settings()
  expect(reservedNumber).toBe(7)
  expect(labels).toMatchObject([{ name: 'UI' }, { name: 'bug', color: '#d73a4a' }])
  expect(milestones).toMatchObject([{ name: 'v1', closed: true, dueAt: Date.UTC(2026, 2, 1) }])
  expect(tracker.issues()).toMatchObject([
    {
      number: 7,
      body: 'a\uFFFDb',
      author: 'name:reporter',
      assignees: ['name:fixer'],
      createdAt: Date.UTC(2026, 0, 7),
      closedAt: Date.UTC(2026, 1, 1),
      statusId: statuses.find(({ name }) => name === 'Cancelled').id,
      labelIds: [labels[1].id, uiId],
      milestoneId: milestones[0].id,
      source: { url: 'https://github.com/acme/app/issues/7' },
      comments: [{ author: 'name:Unknown', createdAt: Date.UTC(2026, 0, 8), editedAt: Date.UTC(2026, 0, 9) }],
    },
  ])
})

test('an issue whose number is taken goes above the highest', async () => {
  const tracker = memoryTracker()
  tracker.commit({ name: 'issue.create', issueId: randomUUID(), args: { number: 2, title: 'Ours' } })
  const guest = issue(5, { repository: 'acme/site', title: 'Guest', created_at: '2020-01-01' })
  tracker.runImport(await read([guest, issue(2), issue(5), issue(9)]))
  expect(tracker.issues().map(({ number, title }) => `${number} ${title}`)).toEqual([
    '2 Ours',
    '5 Issue 5',
    '9 Issue 9',
    '10 Issue 2',
    '11 Guest',
  ])
})

test('a newer export adds what is new and leaves edits alone', async () => {
  const tracker = memoryTracker()
  const first = await read([issue(1, { labels: ['bug'] }), comment(1, 1)])
  tracker.runImport(first)
  expect(tracker.plan(first)).toEqual([])

  tracker.commit({ name: 'issue.delete', issueId: tracker.issues()[0].id, args: {} })
  tracker.runImport(await read([issue(1, { title: 'Renamed' }), issue(2), comment(1, 1), comment(2, 1)]))
  expect(tracker.issues()).toMatchObject([
    { title: 'Issue 1', deletedAt: 1, comments: [{}, {}] },
    { number: 2 },
  ])
})

test('an erased issue stays erased', async () => {
  const tracker = memoryTracker()
  const data = await read([issue(1), comment(1, 1)])
  tracker.runImport(data)
  const issueId = tracker.issues()[0].id
  tracker.commit(
    { name: 'issue.delete', issueId, args: {} },
    { name: 'issue.purge', issueId, args: { number: 1 } },
  )
  expect(tracker.plan(data)).toEqual([])
})

test('a huge discussion is split into small operations, and resumes from any batch', async () => {
  const comments = Array.from({ length: 45 }, (_, index) =>
    comment(index + 1, 2, { body: 'x'.repeat(100_000) }),
  )
  const data = await read([issue(1), issue(2), issue(3)], comments)
  const tracker = memoryTracker()
  const batches = tracker.plan(data)
  expect(batches.map(({ done }) => done)).toEqual([1, 1, 3])
  const sizes = batches.flatMap(({ intents }) => intents.map((intent) => JSON.stringify(intent).length))
  expect(Math.max(...sizes)).toBeLessThan(LIMITS.pushBytes / 16)

  tracker.commit(...batches[0].intents)
  expect(tracker.issues().map(({ number }) => number)).toEqual([2, 3])
  tracker.runImport(data)
  expect(tracker.issues().map((each) => each.comments.length)).toEqual([0, 45, 0])
})

test('an issue without a title is kept', async () => {
  const tracker = memoryTracker()
  tracker.runImport(await read([issue(1, { title: null })]))
  expect(tracker.issues()).toMatchObject([{ title: 'Untitled' }])
})

test('text over the limits is all kept, with a warning', async () => {
  const [title, name, text] = ['😀'.repeat(600), 'm'.repeat(255), `x${'😀'.repeat(260_000)}`]
  const data = await read([
    issue(1, { title, milestone: { title: name } }),
    issue(2, { body: text }),
    comment(1, 1, { body: text }),
  ])
  const tracker = memoryTracker()
  tracker.runImport(data)

  const [first, second] = tracker.issues()
  const joined = (...parts) => parts.map(({ body }) => body).join('')
  expect(first).toMatchObject({ title: `${'😀'.repeat(511)}…`, body: title })
  expect(joined(...first.comments) === text && joined(second, ...second.comments) === text).toBe(true)
  expect(tracker.settings().milestones[0].description).toBe(name)
  expect(data.warnings).toHaveLength(3)
})
