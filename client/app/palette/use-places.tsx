import { IconInbox, IconLayoutDashboard, IconStack2, IconTrash, IconUserCircle } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { PaletteEntry } from '#client/features/palette/palette-entry.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { liveTerms } from '#shared/model/term.ts'

/** Every page that the palette can go to, those of the open tracker before those of the others. */
export function usePlaces(here: TrackerHandle | undefined, go: (path: string) => void): PaletteEntry[] {
  const { account } = useWorkspace()
  const { personal } = useWorkspaceState()
  const trackers = useLiveTrackers()
    .map(({ tracker }) => tracker)
    .sort((a, b) => Number(b === here?.tracker) - Number(a === here?.tracker))
  const place = (title: string, icon: ReactNode, path: string, detail?: string): PaletteEntry => ({
    title,
    icon,
    detail,
    aliases: 'go to open',
    run: () => go(path),
  })

  return [
    place('Dashboard', <IconLayoutDashboard size={16} />, '/'),
    place('Inbox', <IconInbox size={16} />, '/inbox'),
    ...trackers.map(({ id, name }) =>
      place(name, <Avatar name={name} size={18} square />, trackerPath(id), 'Tracker'),
    ),
    ...trackers.flatMap(({ id, name, views }) =>
      liveTerms([...views, ...personal.views.filter(({ trackerId }) => trackerId === id)]).map((view) =>
        place(
          view.name,
          <IconStack2 size={16} />,
          trackerPath(id, undefined, { viewId: view.id }),
          `View in ${name}`,
        ),
      ),
    ),
    place('Trash', <IconTrash size={16} />, '/trash'),
    ...(account ? [place('Account', <IconUserCircle size={16} />, '/account')] : []),
  ]
}
