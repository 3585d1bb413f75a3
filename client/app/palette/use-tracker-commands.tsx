import {
  IconAdjustmentsHorizontal,
  IconDownload,
  IconFileImport,
  IconFlag,
  IconMessageReport,
  IconPencil,
  IconPlus,
  IconRestore,
  IconStar,
  IconTrash,
  IconUsers,
} from '@tabler/icons-react'
import type { PaletteEntry } from '#client/features/palette/palette-entry.ts'
import { useStarTracker } from '#client/features/trackers/use-star-tracker.ts'
import { useTrashTracker } from '#client/features/trackers/use-trash-tracker.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { TRASH_FILTER, trackerPath } from '#client/ui/paths.ts'
import {
  milestonesPath,
  SETTINGS_SECTIONS,
  settingsPath,
  settingsSections,
} from '#client/ui/settings-paths.ts'
import { hasRole } from '#shared/model/person.ts'
import { type Dialog, useOpenDialog } from '../dialog-context.ts'

/** What can be done to the open tracker from any of its pages. */
export function useTrackerCommands(
  here: TrackerHandle | undefined,
  go: (path: string) => void,
): PaletteEntry[] {
  const open = useOpenDialog()
  const moveToTrash = useTrashTracker()
  const star = useStarTracker(here?.tracker.id ?? '')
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
    {
      title: 'Milestones',
      aliases: 'go to',
      icon: <IconFlag size={16} />,
      run: () => go(milestonesPath(tracker.id)),
    },
    ...settingsSections.map((section) => ({
      title: `Settings: ${SETTINGS_SECTIONS[section]}`,
      aliases: 'go to',
      icon: <IconAdjustmentsHorizontal size={16} />,
      run: () => go(settingsPath(tracker.id, section)),
    })),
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
    {
      title: 'Export tracker…',
      aliases: 'archive back up download',
      icon: <IconDownload size={16} />,
      run: opens('export'),
    },
    isOwner && { title: 'Import issues…', icon: <IconFileImport size={16} />, run: opens('import') },
    isOwner && { title: 'Rename tracker…', icon: <IconPencil size={16} />, run: opens('rename') },
    {
      title: star.starred ? 'Unstar tracker' : 'Star tracker',
      icon: <IconStar size={16} />,
      run: star.toggle,
    },
    isOwner && { title: 'Delete tracker', icon: <IconTrash size={16} />, run: () => moveToTrash(here) },
  ].flatMap((entry) => entry || [])
}
