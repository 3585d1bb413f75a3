import { Button } from '@mantine/core'
import { IconChecks, IconListDetails, IconMessageReport, IconSearch, IconTrash } from '@tabler/icons-react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { TRASH_FILTER, TRIAGE_FILTER } from '#client/ui/paths.ts'
import { hasRole } from '#shared/model/person.ts'
import { setState } from '#shared/query/edit-query.ts'
import { DEFAULT_FILTER } from './listing.ts'

type Props = {
  text: string
  /** How many match if the state is left aside. */
  inAnyState: number
  onFilter(text: string): void
  onNewIssue(): void
  onImport(): void
}

export function NoMatches({ text, inAnyState, onFilter, onNewIssue, onImport }: Props) {
  const handle = useTracker()
  const { summaries } = useIndex(handle)
  const show = (name: string, filter: string) => (
    <Button variant="default" onClick={() => onFilter(filter)}>
      {name}
    </Button>
  )

  if (text.trim() === TRASH_FILTER) {
    return (
      <EmptyState
        icon={<IconTrash size={22} />}
        title="The trash is empty"
        actions={show('Back to the list', DEFAULT_FILTER)}
      />
    )
  }
  if (text.trim() === TRIAGE_FILTER) {
    return (
      <EmptyState
        icon={<IconMessageReport size={22} />}
        title="No reports are waiting"
        actions={show('Back to the list', DEFAULT_FILTER)}
      >
        What people send through the public form waits here until someone accepts or declines it. The form’s
        link is in the tracker’s menu.
      </EmptyState>
    )
  }
  if (summaries.every(({ deletedAt }) => deletedAt !== null)) {
    const canWrite = hasRole(handle.role, 'editor')
    return (
      <EmptyState
        icon={<IconListDetails size={22} />}
        title="No issues yet"
        actions={
          <>
            {canWrite && <Button onClick={onNewIssue}>Write the first one</Button>}
            {hasRole(handle.role, 'owner') && (
              <Button variant="default" onClick={onImport}>
                Import issues
              </Button>
            )}
          </>
        }
      >
        {canWrite
          ? 'A bug, a task or an idea: write it down, and it is saved at once, online or not.'
          : 'They will appear here as soon as someone writes one.'}
      </EmptyState>
    )
  }
  if (text.trim() === DEFAULT_FILTER) {
    return (
      <EmptyState
        icon={<IconChecks size={22} />}
        title="Nothing is open"
        actions={show('Show what was done', 'is:closed')}
      >
        Every issue in this tracker is closed.
      </EmptyState>
    )
  }
  return (
    <EmptyState
      icon={<IconSearch size={22} />}
      title="No issues match"
      actions={
        inAnyState > 0
          ? show(`Show ${formatCount(inAnyState, 'issue')}`, setState(text, 'all'))
          : show('Reset the filter', DEFAULT_FILTER)
      }
    >
      {inAnyState > 0
        ? 'There are matches if you look at both open and closed issues.'
        : 'Check the spelling, or take a word or a condition out of the filter.'}
    </EmptyState>
  )
}
