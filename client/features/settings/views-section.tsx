import { ActionIcon, Anchor } from '@mantine/core'
import { IconBookmark, IconTrash } from '@tabler/icons-react'
import type { MouseEvent } from 'react'
import { Link } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { showError } from '#client/ui/show-error.ts'
import { DeletedList } from '#client/ui/terms/deleted-terms.tsx'
import { focusNeighbour } from '#client/ui/terms/term-row.tsx'
import { NoTerms, TermRows } from '#client/ui/terms/term-section.tsx'
import classes from '#client/ui/terms/terms.module.css'
import { useUndoable } from '#client/ui/use-undoable.ts'
import { hasRole } from '#shared/model/person.ts'
import { type SavedView, useViews } from '../list/views/use-views.ts'
import { editing } from '../list/views/view-writes.ts'

const detailOf = ({ shared, query }: SavedView) =>
  [shared ? 'Shared' : 'Personal', query].filter(Boolean).join(' · ')

/** Views are made and changed on the list. This is where deleted ones come back. */
export function ViewsSection() {
  const handle = useTracker()
  const undoable = useUndoable()
  // A view that was shared or made personal leaves a deleted record on its former side, which comes later in the list.
  const views = useViews(handle).filter((view, _, all) => all.find(({ id }) => id === view.id) === view)
  const live = views.filter(({ deleted }) => !deleted).sort(byName)
  const canEdit = ({ shared }: SavedView) => !shared || hasRole(handle.role, 'editor')

  const restore = (view: SavedView) =>
    undoable(`Restored the view “${view.name}”`, editing(view, { deleted: false }))

  function remove({ currentTarget }: MouseEvent, view: SavedView) {
    focusNeighbour(currentTarget)
    undoable(`Deleted the view “${view.name}”`, editing(view, { deleted: true })).catch(showError)
  }

  return (
    <section className={classes.section} aria-label="Views">
      <div className={classes.heading}>
        <h2>Views</h2>
        <p>The tracker’s shared views and your personal ones. Open one to rename or change it.</p>
      </div>
      <TermRows label="Views">
        {live.map((view) => (
          <li key={view.id} className={classes.row}>
            <div className={classes.line}>
              <span className={classes.icon}>
                <IconBookmark size={16} />
              </span>
              <div className={classes.subject}>
                <Anchor
                  component={Link}
                  to={trackerPath(view.trackerId, undefined, { viewId: view.id })}
                  className={classes.name}
                  c="inherit"
                  fz="inherit"
                  dir="auto"
                >
                  {view.name}
                </Anchor>
                <span className={classes.detail}>{detailOf(view)}</span>
              </div>
              {canEdit(view) && (
                <span className={classes.actions}>
                  <ActionIcon
                    aria-label={`Delete ${view.name}`}
                    title="Delete"
                    onClick={(event) => remove(event, view)}
                  >
                    <IconTrash size={15} />
                  </ActionIcon>
                </span>
              )}
            </div>
          </li>
        ))}
      </TermRows>
      {live.length === 0 && (
        <NoTerms>No views yet. Filter the list of issues, then choose “Save view”.</NoTerms>
      )}
      <DeletedList
        title="Deleted views"
        rows={views
          .filter(({ deleted }) => deleted)
          .map((view) => ({
            id: view.id,
            name: view.name,
            detail: detailOf(view),
            restore: canEdit(view) ? () => restore(view) : undefined,
          }))}
      />
    </section>
  )
}
