import { choicesOf, choicesValue, type Field } from '#shared/model/custom-field.ts'
import { PRIORITIES } from '#shared/model/issue.ts'
import { LINK_TYPES, toLink } from '#shared/model/link.ts'
import { namedPerson, ROLES } from '#shared/model/person.ts'
import { liveTerms } from '#shared/model/term.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { readSlot } from '#shared/operations/slot.ts'
import { lines, retype, type Screen, someIds, someone, type Writer } from './screen.ts'
import { TERM_WRITERS } from './term-writers.ts'

function onComment<T>(args: (commentId: string, body: string, screen: Screen) => T) {
  return (screen: Screen) => {
    const comment = screen.random.pick(screen.issue?.comments ?? [])
    return comment && args(comment.id, comment.body, screen)
  }
}

function valueFor(screen: Screen, field: Field, base: string | null) {
  const { random, tracker } = screen
  const choices = choicesOf(tracker, field)
  return {
    text: () => retype(screen, base ?? '', [' ']).trim(),
    number: () => String(random.below(4)),
    date: () => '2030-03-03',
    checkbox: () => (base ? null : 'true'),
    choice: () => random.pick(choices)?.id ?? null,
    choices: () => choicesValue(someIds(screen, choices)),
  }[field.type]()
}

/** The operations that only the server writes. Each is a step in steps.ts. */
type ServerName = 'member.join' | 'member.rename' | 'issue.report' | 'comment.answer'

/** How the simulation's users write each kind of operation. */
export const WRITERS: { [Name in Exclude<Intent['name'], ServerName>]: Writer<Name> } = {
  'issue.create': {
    weight: 18,
    creates: true,
    args: (screen) => ({
      number: screen.nextNumber,
      title: lines(screen, 1),
      body: lines(screen, 3),
      labelIds: someIds(screen, liveTerms(screen.tracker.labels)),
      assignees: someone(screen),
    }),
  },
  'issue.import': {
    weight: 4,
    creates: true,
    args: (screen) => ({
      number: 1 + screen.random.below(12),
      title: lines(screen, 1),
      source: { tool: 'GitHub', key: 'key' },
      author: namedPerson('Elm'),
      createdAt: 1e12,
      comments: [
        { id: screen.random.id(), author: namedPerson('Fir'), body: lines(screen, 1), createdAt: 1e12 },
      ],
    }),
  },
  'issue.edit': {
    weight: 60,
    args(screen) {
      const { issue, random, tracker } = screen
      if (!issue) return
      const changes = {
        title: () => ({ base: issue.title, value: retype(screen, issue.title, [' ']) }),
        body: () => ({ base: issue.body, value: retype(screen, issue.body) }),
        statusId: () => ({ base: issue.statusId, value: random.pick(liveTerms(tracker.statuses))?.id }),
        priority: () => ({ base: issue.priority, value: random.pick(PRIORITIES) }),
        dueOn: () => ({ base: issue.dueOn, value: random.pick(['2030-01-01', '2030-02-02', null]) }),
        milestoneId: () => ({ base: issue.milestoneId, value: random.pick(tracker.milestones)?.id ?? null }),
        parentId: () => ({
          base: issue.parentId ?? null,
          value: random.pick(screen.issues.slice(0, 3))?.id ?? null,
        }),
        fields: () =>
          Object.fromEntries(
            liveTerms(tracker.fields).map((field) => {
              const base = issue.fields?.[field.id] ?? null
              return [field.id, { base, value: valueFor(screen, field, base) }]
            }),
          ),
      }
      const chosen = Object.entries(changes).filter(([field]) => random.chance(field === 'body' ? 60 : 25))
      return Object.fromEntries(chosen.map(([field, change]) => [field, change()]))
    },
  },
  'issue.label': {
    weight: 6,
    args: (screen) => ({
      add: someIds(screen, screen.tracker.labels),
      remove: screen.issue?.labelIds.slice(0, 1),
    }),
  },
  'issue.assign': {
    weight: 4,
    args: (screen) => ({ add: someone(screen), remove: screen.issue?.assignees.slice(0, 1) }),
  },
  'issue.link': {
    weight: 3,
    args: (screen) => ({
      add: someIds(screen, screen.issues).map((id) =>
        toLink(screen.random.pick(LINK_TYPES) ?? 'related', id),
      ),
      remove: screen.issue?.links?.slice(0, 1),
    }),
  },
  'issue.rank': { weight: 2, args: ({ random }) => ({ rank: random.below(100) / 8 }) },
  'issue.move': { weight: 2, args: ({ random }) => ({ trackerId: random.id(), issueId: random.id() }) },
  'issue.attach': {
    weight: 4,
    args: ({ random }) => ({ id: random.id(), name: 'a.txt', type: 'text/plain', bytes: 1 }),
  },
  'issue.detach': {
    weight: 5,
    args: ({ random, issue }) => issue?.attachments && { id: random.pick(issue.attachments)?.id ?? '' },
  },
  'issue.delete': { weight: 3, args: () => ({}) },
  'issue.restore': { weight: 3, args: () => ({}) },
  'issue.purge': { weight: 2, args: ({ issue }) => issue && { number: issue.number } },
  'conflict.resolve': {
    weight: 14,
    args(screen) {
      const conflict = screen.random.pick(screen.issue?.conflicts ?? [])
      if (!screen.issue || !conflict) return
      const { field, commentId, operationId: conflictId, value: other } = conflict
      const base = readSlot(screen.issue, conflict, screen.tracker)
      const both = field === 'body' || field === 'title' ? [`${base} ${screen.word()}`] : []
      return {
        field,
        commentId,
        conflictId,
        other,
        base,
        value: screen.random.pick([base, other, ...both]) ?? null,
      }
    },
  },
  'comment.add': {
    weight: 20,
    args: (screen) => ({ commentId: screen.random.id(), body: lines(screen, 2) }),
  },
  'comment.edit': {
    weight: 12,
    args: onComment((commentId, base, screen) => ({
      commentId,
      body: { base, value: retype(screen, base) },
    })),
  },
  'comment.delete': { weight: 4, args: onComment((commentId) => ({ commentId })) },
  'comment.restore': { weight: 4, args: onComment((commentId) => ({ commentId })) },
  'comment.purge': { weight: 3, args: onComment((commentId) => ({ commentId })) },
  'tracker.create': {
    weight: 4,
    creates: true,
    args: ({ word, random }) => ({ name: word(), statuses: defaultStatuses(random.id) }),
  },
  'tracker.rename': { weight: 4, args: ({ tracker, word }) => ({ base: tracker.name, value: word() }) },
  'tracker.delete': { weight: 1, args: () => ({}) },
  'tracker.restore': { weight: 2, args: () => ({}) },
  // The first tracker is spared, so that there is always one to work in.
  'tracker.purge': { weight: 30, args: ({ tracker }) => (tracker.members.length < 3 ? {} : undefined) },
  'tracker.reserve-numbers': { weight: 2, args: ({ nextNumber }) => ({ upTo: nextNumber + 2 }) },
  ...TERM_WRITERS,
  'member.set-role': {
    weight: 4,
    args({ random, tracker }) {
      const member = random.pick(tracker.members)
      return member?.role
        ? { memberId: member.id, base: member.role, value: random.pick([...ROLES, null]) ?? null }
        : undefined
    },
  },
  'member.leave': { weight: 1, args: () => ({}) },
  'tracker.take-reports': { weight: 3, args: ({ random }) => ({ on: random.chance(75) }) },
  'issue.accept': { weight: 3, args: () => ({}) },
  'comment.reply': {
    weight: 4,
    args: (screen) => ({ commentId: screen.random.id(), body: lines(screen, 1) }),
  },
  'personal.follow': {
    weight: 2,
    args: ({ issue, random }) =>
      issue && { issueId: issue.id, choice: random.pick(['follow', 'mute'] as const) ?? 'follow' },
  },
  'personal.read': {
    weight: 2,
    args: ({ issue, random }) => issue && { counts: { [issue.id]: random.below(9) } },
  },
  'personal.star': {
    weight: 2,
    args: ({ tracker, random }) => ({ trackerId: tracker.id, starred: random.chance(60) }),
  },
}
