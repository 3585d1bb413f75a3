import { Anchor, Modal, Text } from '@mantine/core'
import { useState } from 'react'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { downloadUnsyncedWork } from '#client/ui/download-unsynced-work.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { panelSwitch } from '../sync/panel-switch.ts'
import classes from './sign-out-dialog.module.css'

type Props = { opened: boolean; onSignOut(): Promise<void>; onClose(): void }

/** Signing out deletes the account's data from the device, so unsynced work is asked about first (sync rule 13). */
export const SignOutDialog = ({ opened, onSignOut, onClose }: Props) => (
  <Modal opened={opened} onClose={onClose} title="Sign out with unsynced work?" size={480}>
    <Choices onSignOut={onSignOut} onClose={onClose} />
  </Modal>
)

function Choices({ onSignOut, onClose }: Omit<Props, 'opened'>) {
  const { workspace, engine, uploads } = useSession()
  const counts = useLive(countUnsyncedWork, workspace.home)
  const [problem, setProblem] = useState<string>()

  async function syncFirst() {
    await engine?.sync()
    if (!engine?.get().failure) await uploads?.sync()
    if ((await countUnsyncedWork(workspace.home)).total === 0) return onSignOut()
    setProblem(
      engine?.get().failure?.message ??
        'Syncing cannot send drafts, or changes that need attention. The sync panel lists what is left.',
    )
  }

  function review() {
    onClose()
    panelSwitch.open()
  }

  if (!counts) return null
  const parts = [
    ...(counts.changes ? [formatCount(counts.changes, 'change')] : []),
    ...(counts.files ? [formatCount(counts.files, 'file')] : []),
    ...(counts.drafts ? [formatCount(counts.drafts, 'draft')] : []),
    ...(counts.orphans ? [formatCount(counts.orphans, 'tracker')] : []),
  ]
  return (
    <>
      <Text size="sm">
        This device has {new Intl.ListFormat('en').format(parts) || 'nothing'} that the server does not.
        Signing out removes your account’s data from it.{' '}
        <Anchor component="button" inherit underline="always" onClick={review}>
          Review in the sync panel
        </Anchor>
      </Text>
      {problem && (
        <Text role="alert" size="sm" c="var(--cairn-danger)" mt="xs">
          {problem}
        </Text>
      )}
      <div className={classes.choices}>
        <ActionButton size="sm" c="var(--cairn-danger)" action={onSignOut}>
          Discard and sign out
        </ActionButton>
        <ActionButton size="sm" action={() => downloadUnsyncedWork([workspace.home])}>
          Export
        </ActionButton>
        <ActionButton size="sm" variant="filled" action={syncFirst}>
          Sync and sign out
        </ActionButton>
      </div>
    </>
  )
}
