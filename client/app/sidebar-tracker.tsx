import { IconFlag, IconStarFilled } from '@tabler/icons-react'
import { useMatch, useSearchParams } from 'react-router'
import { LAYOUT_ICONS } from '#client/features/list/layout-switch.tsx'
import { PersonalMark } from '#client/features/list/views/personal-mark.tsx'
import { useViews } from '#client/features/list/views/use-views.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { DeviceOnlyMark } from '#client/ui/device-only-mark.tsx'
import { NavItem } from '#client/ui/nav-item.tsx'
import { trackerPath } from '#client/ui/paths.ts'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { milestonesPath } from '#client/ui/settings-paths.ts'
import { liveTerms } from '#shared/model/term.ts'
import classes from './sidebar.module.css'

/** A tracker's line, with its views under it, and its milestones while it is open. */
export function SidebarTracker({ handle, starred }: { handle: TrackerHandle; starred: boolean }) {
  const { tracker, replica } = handle
  const path = trackerPath(tracker.id)
  const isOpen = useMatch(`${path}/*`) !== null
  const onMilestones = useMatch(`${milestonesPath(tracker.id)}/*`) !== null
  const [params] = useSearchParams()
  // While a view changes sides it is on both.
  const views = liveTerms(useViews(handle))
    .filter((view, index, all) => all.findIndex(({ id }) => id === view.id) === index)
    .sort(byName)
  const openView = views.find(({ id }) => id === params.get('view'))

  return (
    <>
      <NavItem
        to={path}
        current={!openView && !onMilestones}
        icon={<Avatar name={tracker.name} size={18} square />}
        marks={
          <>
            {starred && (
              <IconStarFilled size={12} role="img" aria-label="Starred" color="var(--cairn-star)" />
            )}
            {!replica.syncs && <DeviceOnlyMark />}
          </>
        }
      >
        {tracker.name}
      </NavItem>
      <div className={classes.under}>
        {views.map((view) => {
          const Icon = LAYOUT_ICONS[view.layout]
          return (
            <NavItem
              key={view.id}
              to={trackerPath(tracker.id, undefined, { viewId: view.id })}
              current={view === openView}
              icon={<Icon size={15} />}
              marks={!view.shared && <PersonalMark />}
            >
              {view.name}
            </NavItem>
          )
        })}
        {isOpen && (
          <NavItem to={milestonesPath(tracker.id)} icon={<IconFlag size={15} />}>
            Milestones
          </NavItem>
        )}
      </div>
    </>
  )
}
