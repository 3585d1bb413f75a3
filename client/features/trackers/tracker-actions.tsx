import { ActionIcon, Menu } from '@mantine/core'
import {
  IconAdjustmentsHorizontal,
  IconDots,
  IconFileImport,
  IconMessageReport,
  IconPencil,
  IconRestore,
  IconStar,
  IconStarFilled,
  IconTrash,
  IconUsers,
} from '@tabler/icons-react'
import { Link, useNavigate } from 'react-router'
import { useTracker, useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { TRASH_FILTER, trackerPath } from '#client/ui/paths.ts'
import { showError } from '#client/ui/show-error.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { hasRole } from '#shared/model/person.ts'
import { restoreTracker } from './restore-tracker.ts'

type Props = {
  onMembers(): void
  onRename(): void
  onSettings(): void
  onImport(): void
  onReportForm(): void
}

export function TrackerActions({ onMembers, onRename, onSettings, onImport, onReportForm }: Props) {
  const handle = useTracker()
  const { tracker, replica, role } = handle
  const navigate = useNavigate()

  async function moveToTrash() {
    navigate('/')
    await replica.commit({ name: 'tracker.delete', trackerId: tracker.id, args: {} })
    showUndo(`“${tracker.name}” is in the trash.`, () => restoreTracker(handle))
  }

  return (
    <>
      <StarButton trackerId={tracker.id} />
      <Menu position="bottom-end" width={200}>
        <Menu.Target>
          <ActionIcon aria-label="Tracker menu">
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item leftSection={<IconUsers size={15} />} onClick={onMembers}>
            Members
          </Menu.Item>
          <Menu.Item
            component={Link}
            to={trackerPath(tracker.id, TRASH_FILTER)}
            leftSection={<IconRestore size={15} />}
          >
            Deleted issues
          </Menu.Item>
          {(role === 'owner' || tracker.takesReports) && (
            <Menu.Item leftSection={<IconMessageReport size={15} />} onClick={onReportForm}>
              Public report form
            </Menu.Item>
          )}
          {hasRole(role, 'owner') && (
            <>
              <Menu.Item leftSection={<IconFileImport size={15} />} onClick={onImport}>
                Import issues
              </Menu.Item>
              <Menu.Divider />
              <Menu.Item leftSection={<IconPencil size={15} />} onClick={onRename}>
                Rename
              </Menu.Item>
              <Menu.Item leftSection={<IconAdjustmentsHorizontal size={15} />} onClick={onSettings}>
                Settings
              </Menu.Item>
              <Menu.Divider />
              <Menu.Item
                c="var(--cairn-danger)"
                leftSection={<IconTrash size={15} />}
                onClick={() => moveToTrash().catch(showError)}
              >
                Delete tracker
              </Menu.Item>
            </>
          )}
        </Menu.Dropdown>
      </Menu>
    </>
  )
}

function StarButton({ trackerId }: { trackerId: string }) {
  const { home } = useWorkspace()
  const starred = useWorkspaceState().personal.starredTrackerIds.includes(trackerId)
  const toggle = () => home.commit({ name: 'personal.star', args: { trackerId, starred: !starred } })
  return (
    <ActionIcon aria-label="Star" aria-pressed={starred} onClick={() => toggle().catch(showError)}>
      {starred ? <IconStarFilled size={15} color="var(--cairn-star)" /> : <IconStar size={15} />}
    </ActionIcon>
  )
}
