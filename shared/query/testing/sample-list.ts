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
    milestoneId: 'v0',
    mentions: ['adalovelace'],
    unsynced: true,
  }),
  summary(3, {
    title: '起動時にクラッシュ',
    statusId: 'Shipped',
    labelIds: ['defect'],
    closedAt: Date.UTC(2026, 1, 1),
    commentCount: 11,
    links: ['blocks:issue-4'],
    commenters: ['ada'],
    dueAt: Date.UTC(2026, 0, 9),
  }),
  summary(2, {
    title: 'Café menu',
    statusId: 'In progress',
    labelIds: ['ui'],
    assignees: ['ada'],
    priority: 'urgent',
    parentId: 'issue-1',
    dueAt: Date.UTC(2026, 0, 10),
    fields: { Severity: 'Major', Points: '5', 'Seen on': '2026-01-09', Note: 'Près de la gare' },
  }),
  summary(1, {
    title: 'Crash on start',
    labelIds: ['bug', 'ui'],
    author: 'ada',
    priority: 'high',
    milestoneId: 'v1',
    updatedAt: Date.UTC(2026, 0, 9),
    conflictAuthors: ['ada'],
    links: ['blocks:issue-2'],
    fields: { Severity: 'Minor', Points: '13', Paid: 'true' },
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
    labels: [
      named('bug'),
      named('bugfix'),
      named('ui', { formerNames: ['screens', 'bug'] }),
      named('defect', { replacedBy: 'bug' }),
    ],
    milestones: [named('v0', { deleted: true }), named('v1')],
    fields: Object.entries({
      Severity: 'choice',
      Points: 'number',
      'Seen on': 'date',
      Note: 'text',
      Paid: 'checkbox',
    }).map(([name, type]) => named(name, { type })),
    choices: ['Minor', 'Major'].map((name) => named(name, { fieldId: 'Severity' })),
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
