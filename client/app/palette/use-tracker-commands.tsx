import {
  IconFileImport,
  IconMessageReport,
  IconPencil,
  IconPlus,
  IconRestore,
  IconUsers,
} from '@tabler/icons-react'
import type { PaletteEntry } from '#client/features/palette/palette-entry.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { TRASH_FILTER, trackerPath } from '#client/ui/paths.ts'
import { hasRole } from '#shared/model/person.ts'
import { type Dialog, useOpenDialog } from '../dialog-context.ts'

/** What can be done to the open tracker from any of its pages. */
export function useTrackerCommands(
  here: TrackerHandle | undefined,
  go: (path: string) => void,
): PaletteEntry[] {
  const open = useOpenDialog()
  if (!here) return []
  const { tracker, role } = here
  const opens = (type: Dialog['type']) => () => open({ type, trackerId: tracker.id })
  const isOwner = hasRole(role, 'owner')

  return [
    hasRole(role, 'editor') && {
      title: 'New issue',
      aliases: 'create',
      icon: <IconPlus size={16} />,
      key: 'c',
      run: opens('new-issue'),
    },
    { title: 'Members', aliases: 'invite people', icon: <IconUsers size={16} />, run: opens('members') },
    {
      title: 'Deleted issues',
      aliases: 'restore',
      icon: <IconRestore size={16} />,
      run: () => go(trackerPath(tracker.id, TRASH_FILTER)),
    },
    (isOwner || tracker.takesReports) && {
      title: 'Public report form',
      icon: <IconMessageReport size={16} />,
      run: opens('report-form'),
    },
    isOwner && { title: 'Import issues…', icon: <IconFileImport size={16} />, run: opens('import') },
    isOwner && { title: 'Rename tracker…', icon: <IconPencil size={16} />, run: opens('rename') },
  ].flatMap((entry) => entry || [])
}
