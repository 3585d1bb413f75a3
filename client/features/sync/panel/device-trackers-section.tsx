import { ActionButton } from '#client/ui/action-button.tsx'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { syncTrackers } from '../move-offer.tsx'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

export function DeviceTrackersSection() {
  const workspace = useWorkspace()
  const handles = useLiveTrackers().filter(({ replica }) => !replica.syncs)
  if (handles.length === 0) return null

  return (
    <PanelSection title="Only on this device">
      <ul className={classes.list}>
        {handles.map((handle) => (
          <li key={handle.tracker.id} className={classes.line}>
            <bdi>{handle.tracker.name}</bdi>
            {workspace.account && (
              <ActionButton action={() => syncTrackers(workspace, [handle])}>
                Sync to your account
              </ActionButton>
            )}
          </li>
        ))}
      </ul>
    </PanelSection>
  )
}
