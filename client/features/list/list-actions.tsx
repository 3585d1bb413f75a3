import { Button } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import { memo, type ReactNode } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { hasRole } from '#shared/model/person.ts'
import classes from './list-page.module.css'

export type TrackerActions = (readFilter: () => string) => ReactNode

type Props = { trackerActions: TrackerActions; readFilter(): string; onNewIssue(): void }

/** They read the filter when they are used, so typing it does not draw them again. */
export const ListActions = memo(function ListActions({ trackerActions, readFilter, onNewIssue }: Props) {
  const { role } = useTracker()
  return (
    <>
      {trackerActions(readFilter)}
      {hasRole(role, 'editor') && (
        <Button
          className={classes.new}
          aria-label="New issue"
          aria-keyshortcuts="c"
          title="Shortcut: C"
          leftSection={<IconPlus size={15} />}
          onClick={onNewIssue}
        >
          New issue
        </Button>
      )}
    </>
  )
})
