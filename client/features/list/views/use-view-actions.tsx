import {
  IconArrowBackUp,
  IconDeviceFloppy,
  IconLock,
  IconPencil,
  IconTrash,
  IconUsers,
} from '@tabler/icons-react'
import { useEffect, useRef } from 'react'
import { useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'
import { hasRole } from '#shared/model/person.ts'
import { differs, listingOf } from '../listing.ts'
import type { OpenListing } from '../use-listing.ts'
import { placeFor, type SavedView, useViews } from './use-views.ts'
import { editing, moving } from './view-writes.ts'

/** What can be done with the open view. Each is a command, or false where it does not apply. */
export function useViewActions(view: SavedView, { current, set }: OpenListing, onRename: () => void) {
  const handle = useTracker()
  const { history } = useWorkspace()
  const views = useViews(handle)
  const undoable = useUndoable()
  const canShare = hasRole(handle.role, 'editor')
  const canEdit = canShare || !view.shared
  const changed = differs(current, view)

  /** The view that the changes started from, which stays put while another arrives (sync rule 7). */
  const seen = useRef(view)
  useEffect(() => {
    if (!changed) seen.current = view
  }, [changed, view])

  async function update() {
    if (differs(seen.current, view)) {
      seen.current = view
      throw new Error(
        `“${view.name}” has just been changed. Reset to see how, or update it again to use yours.`,
      )
    }
    await history.commit(
      `Updated the view “${view.name}”`,
      editing(view, { ...current, query: current.query.trim() }),
    )
  }

  const switchSides = () =>
    undoable(
      view.shared
        ? `Only you see “${view.name}” now.`
        : `“${view.name}” is shared with the tracker’s members.`,
      ...moving(view, placeFor(handle, !view.shared), views),
    )

  return {
    update: changed &&
      canEdit && {
        title: 'Update view',
        icon: <IconDeviceFloppy size={15} />,
        run: () => update().catch(showError),
      },
    reset: changed && {
      title: 'Reset view',
      icon: <IconArrowBackUp size={15} />,
      run: () => set(listingOf(view)),
    },
    rename: canEdit && { title: 'Rename view…', icon: <IconPencil size={15} />, run: onRename },
    switchSides: canShare && {
      title: view.shared ? 'Make view personal' : 'Share view',
      icon: view.shared ? <IconLock size={15} /> : <IconUsers size={15} />,
      run: () => switchSides().catch(showError),
    },
    remove: canEdit && {
      title: 'Delete view',
      icon: <IconTrash size={15} />,
      run: () =>
        undoable(`Deleted the view “${view.name}”.`, editing(view, { deleted: true })).catch(showError),
    },
  }
}
