import { IconX } from '@tabler/icons-react'
import type { Ref } from 'react'
import { formatCount } from '../format-count.ts'
import type { Selection } from '../selection/use-selection.ts'
import type { Action } from './actions.ts'
import classes from './bulk-bar.module.css'
import type { Progress } from './use-bulk-save.ts'

type Props = {
  ref: Ref<HTMLElement>
  selection: Selection
  actions: Action[]
  matchCount: number
  progress: Progress | undefined
  onAsk(type: Action['type']): void
}

export function BulkBar({ ref, selection, actions, matchCount, progress, onAsk }: Props) {
  const count = selection.issues.length
  return (
    <section ref={ref} className={classes.bar} aria-label="Selection">
      {progress ? (
        <label className={classes.progress}>
          Saving {formatCount(progress.done)} of {formatCount(progress.total)}
          <progress value={progress.done} max={progress.total} />
        </label>
      ) : (
        <>
          <div className={classes.summary}>
            <span className={classes.count} aria-live="polite" aria-atomic>
              {formatCount(count)} selected
            </span>
            {count < matchCount && (
              <button type="button" className={classes.all} onClick={selection.selectAll}>
                Select all {formatCount(matchCount)} matching
              </button>
            )}
            <button
              type="button"
              aria-label="Clear selection"
              title="Shortcut: Esc"
              onClick={selection.clear}
            >
              <IconX size={15} />
            </button>
          </div>
          <div className={classes.actions}>
            {actions.map(({ type, name, key, Icon }) => (
              <button
                key={type}
                type="button"
                name={type}
                aria-label={name}
                aria-keyshortcuts={key}
                title={key ? `${name} (${key})` : name}
                onClick={() => onAsk(type)}
              >
                <Icon size={15} />
                <span>{name}</span>
              </button>
            ))}
          </div>
        </>
      )}
    </section>
  )
}
