import { List } from '@mantine/core'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { groupBy } from '#shared/group-by.ts'
import type { Issue } from '#shared/model/issue.ts'
import { isNameOnly, personName, roleOf } from '#shared/model/person.ts'
import { sameName } from '#shared/model/term.ts'
import type { MovePlan } from '#shared/move/plan-move.ts'

const NAMED_TERMS = 3
const and = new Intl.ListFormat('en-GB')

/** Isolated, so that a right-to-left name does not reorder the sentence. */
const quoted = (name: string) => `“\u2068${name}\u2069”`

/** What a move will change, said before it is made. */
export function MoveNotes({ issue, to, plan }: { issue: Issue; to: TrackerHandle; plan: MovePlan }) {
  const { tracker, replica } = useTracker()
  const { status, made, homeless, structure, keepsHistory } = plan
  const added = [...groupBy(made, ({ kind }) => kind)].map(([kind, terms]) =>
    terms.length > NAMED_TERMS
      ? formatCount(terms.length, kind)
      : `the ${kind}${terms.length > 1 ? 's' : ''} ${terms.map(({ name }) => quoted(name)).join(', ')}`,
  )
  const ties = [
    structure.parent && 'parent',
    structure.children.length > 0 && formatCount(structure.children.length, 'sub-issue'),
    structure.links.length > 0 && formatCount(structure.links.length, 'link'),
  ].filter((tie) => typeof tie === 'string')
  const outsiders = issue.assignees
    .filter((id) => id !== replica.actor.id && !isNameOnly(id) && !roleOf(to.tracker.members, id))
    .map((id) => personName(tracker.members, id))

  const notes = [
    'It gets a new number, and its old address leads there.',
    keepsHistory
      ? 'Its comments and history come with it.'
      : 'You are not an owner there, so it and its comments are copied under your name, crediting their authors. Its history stays on the original.',
    !sameName(status.was, status.is) &&
      `Its status changes from ${quoted(status.was)} to ${quoted(status.is)}.`,
    added.length > 0 && `That tracker gains ${and.format(added)}.`,
    homeless.length > 0 &&
      `There is no matching field for ${and.format(homeless.map(({ name }) => quoted(name)))}, so the description will hold that instead.`,
    ties.length > 0 && `Left in this tracker, and noted in the description: its ${and.format(ties)}.`,
    outsiders.length > 0 && `Assigned by name only, as they are not members there: ${and.format(outsiders)}.`,
    issue.report && 'The reporter’s page does not follow it, so they will get no more replies.',
    replica.syncs &&
      !to.replica.syncs &&
      'That tracker is on this device only, so nobody else will see it there.',
  ].filter((note) => typeof note === 'string')

  return (
    <List size="sm" spacing={6} c="var(--cairn-text-soft)" style={{ overflowWrap: 'anywhere' }}>
      {notes.map((note) => (
        <List.Item key={note}>{note}</List.Item>
      ))}
    </List>
  )
}
