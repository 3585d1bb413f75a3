import { Button } from '@mantine/core'
import { type MouseEvent, useState } from 'react'
import type { Term } from '#shared/model/term.ts'
import { type TermKind, type TermOf, termsOf } from '#shared/operations/tracker/term-kinds.ts'
import { useTracker } from '../data/workspace-context.ts'
import { formatCount } from '../format-count.ts'
import { byName } from '../pickers/picker-props.ts'
import { showError } from '../show-error.ts'
import { useUndoable } from '../use-undoable.ts'
import { useCanEdit } from './term-editor.ts'
import { restoringTerm } from './term-intents.ts'
import { focusNeighbour } from './term-row.tsx'
import classes from './terms.module.css'

const ROWS_AT_FIRST = 20

type Props<Kind extends TermKind> = {
  kind: Kind
  title: string
  /** Those to look among, if not all of the tracker's. */
  terms?: TermOf<Kind>[]
  /** Tells two of one name apart. */
  detailOf?(term: TermOf<Kind>): string | undefined
}

/** The deleted terms of one kind. A deletion rewrites no issue, so restoring one brings its values back too. */
export function DeletedTerms<Kind extends TermKind>({ kind, title, terms, detailOf }: Props<Kind>) {
  const { tracker, replica } = useTracker()
  const undoable = useUndoable()
  const canEdit = useCanEdit(kind)

  function restore(term: Term) {
    const { name, intents } = restoringTerm(tracker, kind, term)
    const renamed = name === term.name ? '' : ` as “${name}”, since its name is in use`
    return undoable(`Restored the ${kind} “${term.name}”${renamed}`, { replica, intents })
  }

  const rows = (terms ?? termsOf(tracker, kind))
    .filter(({ deleted }) => deleted)
    .map((term) => ({
      id: term.id,
      name: term.name,
      detail: detailOf?.(term),
      restore: canEdit ? () => restore(term) : undefined,
    }))
  return <DeletedList title={title} rows={rows} />
}

type DeletedRow = { id: string; name: string; detail?: string; restore?(): Promise<unknown> }

/** It shows only once something has been deleted. */
export function DeletedList({ title, rows }: { title: string; rows: DeletedRow[] }) {
  const [showsAll, setShowsAll] = useState(false)
  if (rows.length === 0) return null
  const shown = rows.toSorted(byName).slice(0, showsAll ? undefined : ROWS_AT_FIRST)

  function press({ currentTarget }: MouseEvent, { restore }: DeletedRow) {
    focusNeighbour(currentTarget)
    restore?.().catch(showError)
  }

  return (
    <div className={classes.deleted}>
      <h3>{title}</h3>
      <ul className={classes.rows} aria-label={title}>
        {shown.map((row) => (
          <li key={row.id} className={classes.row}>
            <div className={classes.subject}>
              <bdi className={classes.name}>{row.name}</bdi>
              {row.detail && (
                <span className={classes.detail} dir="auto">
                  {row.detail}
                </span>
              )}
            </div>
            {row.restore && (
              <Button
                variant="default"
                size="xs"
                flex="none"
                aria-label={`Restore ${row.name}`}
                onClick={(event) => press(event, row)}
              >
                Restore
              </Button>
            )}
          </li>
        ))}
      </ul>
      {rows.length > shown.length && (
        <Button variant="subtle" color="gray" onClick={() => setShowsAll(true)}>
          Show all {formatCount(rows.length)}
        </Button>
      )}
    </div>
  )
}
