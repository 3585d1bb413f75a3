import { parseQuery } from '../parse-query.ts'
import { runQuery } from '../run-query.ts'

const named = (id, more = {}) => ({ id, name: id, ...more })

export const summary = (number, more = {}) => ({
  id: `issue-${number}`,
  number,
  title: '',
  statusId: 'Todo',
  priority: 'none',
  labelIds: [],
  assignees: [],
  milestoneId: null,
  author: 'name:octocat',
  createdAt: Date.UTC(2026, 0, number),
  updatedAt: Date.UTC(2026, 0, number),
  closedAt: null,
  deletedAt: null,
  commentCount: 0,
  commenters: [],
  mentions: [],
  ...more,
})

export const summaries = [
  summary(5, { title: 'Crash in the trash', labelIds: ['bug'], deletedAt: 1 }),
  summary(4, {
    title: 'std::vec unwrap() --force',
    labelIds: ['bugfix'],
    mentions: ['adalovelace'],
    unsynced: true,
  }),
  summary(3, {
    title: '起動時にクラッシュ',
    statusId: 'Shipped',
    labelIds: ['defect'],
    closedAt: Date.UTC(2026, 1, 1),
    commentCount: 11,
    commenters: ['ada'],
    dueAt: Date.UTC(2026, 0, 9),
  }),
  summary(2, {
    title: 'Café menu',
    statusId: 'In progress',
    labelIds: ['ui'],
    assignees: ['ada'],
    priority: 'urgent',
    parentNumber: 1,
    blocked: true,
    dueAt: Date.UTC(2026, 0, 10),
    fields: { severity: 'Major', points: 5 },
  }),
  summary(1, {
    title: 'Crash on start',
    labelIds: ['bug', 'ui'],
    author: 'ada',
    priority: 'high',
    milestoneId: 'v1',
    updatedAt: Date.UTC(2026, 0, 9),
    conflictAuthors: ['ada'],
  }),
]

export const context = {
  tracker: {
    statuses: [
      named('Todo', { category: 'todo' }),
      named('In progress', { category: 'started' }),
      named('Shipped', { category: 'started', replacedBy: 'Done' }),
      named('Done', { category: 'done' }),
    ],
    labels: [named('bug'), named('bugfix'), named('ui'), named('defect', { replacedBy: 'bug' })],
    milestones: [named('v1')],
    members: [{ id: 'ada', name: 'Ada Lovelace', role: 'owner' }],
  },
  me: 'ada',
  now: Date.UTC(2026, 0, 10, 3),
  timeZoneOffsetMinutes: 0,
  textHits: () => undefined,
}

/** The numbers of the sample issues that a query lists, in order. */
export const find = (text, changes = {}) =>
  runQuery(parseQuery(text), summaries, { ...context, ...changes }).map((match) => match.number)
