import { Drawer } from '@mantine/core'
import { useObservable, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { usePhone } from '#client/ui/use-phone.ts'
import { panelSwitch } from '../panel-switch.ts'
import { AttentionSection } from './attention-section.tsx'
import { DeviceTrackersSection } from './device-trackers-section.tsx'
import { DraftsSection } from './drafts-section.tsx'
import { FilesSection } from './files-section.tsx'
import { LostWorkSection } from './lost-work-section.tsx'
import { Overview } from './overview.tsx'
import { PanelSection } from './panel-section.tsx'
import { PendingSection } from './pending-section.tsx'
import { StorageFacts } from './storage-facts.tsx'
import { UnsyncedDownload } from './unsynced-download.tsx'

export function SyncPanel() {
  const { account } = useWorkspace()
  const isOpen = useObservable(panelSwitch)
  const isPhone = usePhone()
  return (
    <Drawer
      opened={isOpen}
      onClose={panelSwitch.close}
      title="Sync"
      position="right"
      size={440}
      padding="lg"
      offset={isPhone ? 0 : 8}
      radius={isPhone ? 0 : 10}
      transitionProps={{ duration: 0 }}
    >
      <Overview />
      {account && (
        <>
          <AttentionSection replica={account} />
          <FilesSection replica={account} state="refused" />
          <LostWorkSection replica={account} />
          <PendingSection replica={account} />
          <FilesSection replica={account} state="pending" />
        </>
      )}
      <DraftsSection />
      <DeviceTrackersSection />
      <PanelSection title="Storage">
        <StorageFacts />
        <UnsyncedDownload />
      </PanelSection>
    </Drawer>
  )
}
