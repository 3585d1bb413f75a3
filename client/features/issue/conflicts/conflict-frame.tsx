import { IconGitCompare } from '@tabler/icons-react'
import { type ReactNode, useId } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Conflict } from '#shared/model/history.ts'
import { PersonName } from '../person.tsx'
import { slotName } from '../slot-history.ts'
import classes from './conflicts.module.css'
import type { Version } from './versions.tsx'

type Props = { conflict: Conflict; current: Version; children: ReactNode }

/** Says what happened, in other words to the author of the value that lost. */
export function ConflictFrame({ conflict, current, children }: Props) {
  const { tracker, replica } = useTracker()
  const reader = replica.actor.id
  const headingId = useId()
  const isOwn = conflict.by === reader
  const place = slotName(conflict, tracker)
  const who = (id: string) => (id === reader ? 'you' : <PersonName id={id} />)

  return (
    <section className={classes.conflict} aria-labelledby={headingId} data-closes-up>
      <header>
        <IconGitCompare size={16} />
        <h2 id={headingId}>{isOwn ? `Your change to ${place} is in conflict` : `Conflict in ${place}`}</h2>
        <p>
          {conflict.disputed ? (
            <>
              This conflict was settled in two ways, and another choice was saved before{' '}
              {isOwn ? 'yours' : <>the one by {who(conflict.by)}</>}.
            </>
          ) : conflict.by === current.by ? (
            <>
              It was changed in two places by {who(conflict.by)}, and the change that was saved first stands.
            </>
          ) : (
            <>
              A change by {who(current.by)} was saved before{' '}
              {isOwn ? 'yours' : <>the one by {who(conflict.by)}</>}.
            </>
          )}{' '}
          Both stay in the history, whichever is chosen.
        </p>
      </header>
      {children}
    </section>
  )
}
