import type { Issue } from '#shared/model/issue.ts'
import { PRIORITIES } from '#shared/model/issue.ts'
import { namedPerson, ROLES } from '#shared/model/person.ts'
import { defaultStatuses, liveTerms, STATUS_CATEGORIES, type Tracker } from '#shared/model/tracker.ts'
import type { ArgsOf, Intent } from '#shared/operations/intent.ts'
import { readSlot } from '#shared/operations/slot.ts'
import type { Random } from './random.ts'

/** What a user has before them. The issue may be a stale copy, as in a form that has been open a while. */
export type Screen = { random: Random; word(): string; tracker: Tracker; issue?: Issue; nextNumber: number }

type Writer<Name extends Intent['name']> = {
  weight: number
  /** It is written on a new record. */
  creates?: true
  /** Nothing, where the screen offers no way to do it. */
  args(screen: Screen): ArgsOf<Name> | undefined
}

const color = '#123456'
const lines = ({ word }: Screen, count: number) =>
  Array.from({ length: count }, () => `${word()} ${word()} ${word()}`).join('\n')
const someIds = ({ random }: Screen, items: readonly { id: string }[]) =>
  items.filter(() => random.chance(30)).map(({ id }) => id)
const someone = (screen: Screen) => [
  ...someIds(screen, screen.tracker.members),
  ...(screen.random.chance(20) ? [namedPerson('Dale')] : []),
]
/** Names repeat, so that two devices often make the same label. */
const commonName = ({ random }: Screen) => `name ${random.below(5)}`

/** Replaces, adds or removes a word, or adds a line. */
function retype({ random, word }: Screen, text: string, separators = [' ', '\n', '\n\n']) {
  const parts = text.split(/(\s+)/)
  const at = random.below(Math.ceil(parts.length / 2)) * 2
  const kind = random.below(4)
  if (kind === 0 && parts.length > 2) parts.splice(Math.max(at - 1, 0), 2)
  else parts[at] = kind === 1 ? word() : `${parts[at]}${random.pick(separators)}${word()}`
  return parts.join('')
}

function onComment<T>(args: (commentId: string, body: string, screen: Screen) => T) {
  return (screen: Screen) => {
    const comment = screen.random.pick(screen.issue?.comments ?? [])
    return comment && args(comment.id, comment.body, screen)
  }
}

/** The operations that only the server writes. Each is a step in steps.ts. */
type ServerName = 'member.join' | 'member.rename' | 'issue.report' | 'comment.answer'

/** How the simulation's users write each kind of operation. */
export const WRITERS: { [Name in Exclude<Intent['name'], ServerName>]: Writer<Name> } = {
  'issue.create': {
    weight: 14,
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
    weight: 45,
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
  'issue.delete': { weight: 3, args: () => ({}) },
  'issue.restore': { weight: 3, args: () => ({}) },
  'issue.purge': { weight: 2, args: ({ issue }) => issue && { number: issue.number } },
  'conflict.resolve': {
    weight: 14,
    args(screen) {
      const conflict = screen.random.pick(screen.issue?.conflicts ?? [])
      if (!screen.issue || !conflict) return
      const { field, commentId, value: other } = conflict
      const base = readSlot(screen.issue, conflict, screen.tracker)
      const both = field === 'body' || field === 'title' ? [`${base} ${screen.word()}`] : []
      return { field, commentId, other, base, value: screen.random.pick([base, other, ...both]) ?? null }
    },
  },
  'comment.add': {
    weight: 16,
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
  'tracker.purge': { weight: 14, args: ({ tracker }) => (tracker.members.length < 3 ? {} : undefined) },
  'tracker.reserve-numbers': { weight: 2, args: ({ nextNumber }) => ({ upTo: nextNumber + 2 }) },
  'label.create': {
    weight: 6,
    args: (screen) => ({ id: screen.random.id(), name: commonName(screen), color }),
  },
  'milestone.create': { weight: 2, args: (screen) => ({ id: screen.random.id(), name: commonName(screen) }) },
  'status.create': {
    weight: 2,
    args: (screen) => ({
      id: screen.random.id(),
      name: commonName(screen),
      color,
      category: screen.random.pick(STATUS_CATEGORIES) ?? 'todo',
    }),
  },
  'status.delete': {
    weight: 4,
    args({ random, tracker }) {
      const [statusId = '', replacementId = ''] = [0, 1].map(
        () => random.pick(liveTerms(tracker.statuses))?.id,
      )
      return { statusId, replacementId }
    },
  },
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
