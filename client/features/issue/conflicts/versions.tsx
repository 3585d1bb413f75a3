import type { ReactNode } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import type { Conflict, SlotValue } from '#shared/model/history.ts'
import type { Outcomes } from '#shared/text/settle-text.ts'
import { PersonName } from '../person.tsx'
import { ShortValue } from '../short-value.tsx'
import { TextDiff } from '../text-diff.tsx'
import classes from './conflicts.module.css'

export type Version = Pick<Conflict, 'by' | 'at' | 'value'>

type Props = {
  conflict: Conflict
  current: Version
  outcomes: Outcomes<SlotValue>
  currentAction?: ReactNode
  otherAction?: ReactNode
}

/** Whether the value that lost is the reader's, and the one that stands is not. */
export const useIsOwn = (conflict: Conflict, current: Version) =>
  useTracker().replica.actor.id === conflict.by && current.by !== conflict.by

/** The two values side by side, each with its author and what sets it apart. */
export function Versions({ conflict, current, outcomes, currentAction, otherAction }: Props) {
  const { field } = conflict
  const isOwn = useIsOwn(conflict, current)
  const side = (name: string, version: Version, only: 'before' | 'after', action: ReactNode) => (
    <figure className={classes.version}>
      <figcaption>
        <b>{name}</b> · <PersonName id={version.by} /> · <RelativeTime at={version.at} />
      </figcaption>
      {field === 'title' || field === 'body' ? (
        <TextDiff before={outcomes.current ?? ''} after={outcomes.other ?? ''} only={only} />
      ) : (
        <div className={classes.value}>
          <ShortValue field={field} value={version.value} />
        </div>
      )}
      {action}
    </figure>
  )
  return (
    <div className={classes.versions}>
      {side('Current', current, 'before', currentAction)}
      {side(isOwn ? 'Yours' : 'Other', conflict, 'after', otherAction)}
    </div>
  )
}
