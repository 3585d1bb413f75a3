import { ActionIcon, Menu } from '@mantine/core'
import {
  IconAdjustmentsHorizontal,
  IconDots,
  IconDownload,
  IconFileImport,
  IconFlag,
  IconMessageReport,
  IconPencil,
  IconRestore,
  IconStar,
  IconStarFilled,
  IconTrash,
  IconUsers,
} from '@tabler/icons-react'
import { Link } from 'react-router'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useOpenExport } from '#client/ui/export-context.ts'
import { TRASH_FILTER, trackerPath } from '#client/ui/paths.ts'
import { milestonesPath, settingsPath } from '#client/ui/settings-paths.ts'
import { showError } from '#client/ui/show-error.ts'
import { hasRole } from '#shared/model/person.ts'
import { useStarTracker } from './use-star-tracker.ts'
import { useTrashTracker } from './use-trash-tracker.ts'

type Props = {
  /** That of the list in view. */
  readFilter(): string
  onMembers(): void
  onRename(): void
  onImport(): void
  onReportForm(): void
}

export function TrackerActions({ readFilter, onMembers, onRename, onImport, onReportForm }: Props) {
  const handle = useTracker()
  const { tracker, role } = handle
  const moveToTrash = useTrashTracker()
  const openExport = useOpenExport()
  const here = () => ({ trackerId: tracker.id, filter: readFilter() })
  useCommands({
    title: 'Export this list as CSV…',
    icon: <IconDownload size={16} />,
    run: () => openExport({ ...here(), format: 'csv' }),
  })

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
          <Menu.Item component={Link} to={milestonesPath(tracker.id)} leftSection={<IconFlag size={15} />}>
            Milestones
          </Menu.Item>
          <Menu.Item
            component={Link}
            to={settingsPath(tracker.id)}
            leftSection={<IconAdjustmentsHorizontal size={15} />}
          >
            Settings
          </Menu.Item>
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
          <Menu.Item leftSection={<IconDownload size={15} />} onClick={() => openExport(here())}>
            Export
          </Menu.Item>
          {hasRole(role, 'owner') && (
            <>
              <Menu.Item leftSection={<IconFileImport size={15} />} onClick={onImport}>
                Import issues
              </Menu.Item>
              <Menu.Divider />
              <Menu.Item leftSection={<IconPencil size={15} />} onClick={onRename}>
                Rename
              </Menu.Item>
              <Menu.Divider />
              <Menu.Item
                c="var(--cairn-danger)"
                leftSection={<IconTrash size={15} />}
                onClick={() => moveToTrash(handle).catch(showError)}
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
  const { starred, toggle } = useStarTracker(trackerId)
  return (
    <ActionIcon aria-label="Star" aria-pressed={starred} onClick={() => toggle().catch(showError)}>
      {starred ? <IconStarFilled size={15} color="var(--cairn-star)" /> : <IconStar size={15} />}
    </ActionIcon>
  )
}
