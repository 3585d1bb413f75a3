import { IconChevronRight } from '@tabler/icons-react'
import { type ReactNode, useState } from 'react'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import type { HistoryEntry } from '#shared/model/history.ts'
import { PersonName } from '../person.tsx'
import classes from './activity.module.css'

type Props = {
  stamp: Pick<HistoryEntry, 'by' | 'at'>
  icon: ReactNode
  /** What they did, to follow their name. */
  children: ReactNode
  /** Drawn only once the line is expanded. */
  details?: ReactNode
  actions?: ReactNode
}

export function EventLine({ stamp, icon, children, details, actions }: Props) {
  const [expanded, setExpanded] = useState(false)
  const sentence = (
    <>
      <PersonName id={stamp.by} /> {children} · <RelativeTime at={stamp.at} />
    </>
  )
  return (
    <li className={classes.event}>
      <span className={classes.icon}>{icon}</span>
      {details ? (
        <details onToggle={(event) => setExpanded(event.currentTarget.open)}>
          <summary>
            {sentence}
            <IconChevronRight size={13} />
          </summary>
          {expanded && <div className={classes.details}>{details}</div>}
        </details>
      ) : (
        <div>{sentence}</div>
      )}
      {actions}
    </li>
  )
}
