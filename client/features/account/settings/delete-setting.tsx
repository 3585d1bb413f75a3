import { Button } from '@mantine/core'
import { IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react'
import { useState } from 'react'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { Callout } from '#client/ui/callout.tsx'
import { ConfirmDialog } from '#client/ui/confirm-dialog.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { downloadUnsyncedWork } from '#client/ui/download-unsynced-work.ts'
import { ACCOUNT_ROUTES, deletedSchema } from '#shared/protocol/accounts.ts'
import { EmailField, PasswordField } from '../fields.tsx'
import { Setting } from './setting.tsx'

type Props = { email: string; hasPassword: boolean }

/** The server refuses the deletion for these, those in the trash included. */
function wouldLoseItsOwner({ tracker, replica }: TrackerHandle) {
  const others = tracker.members.filter(({ id, role }) => role && id !== replica.actor.id)
  return replica.syncs && others.length > 0 && !others.some(({ role }) => role === 'owner')
}

export function DeleteSetting(props: Props) {
  const [isAsking, setAsking] = useState(false)
  const stranded = useWorkspaceState().trackers.filter(wouldLoseItsOwner)
  const names = new Intl.ListFormat('en').format(stranded.map(({ tracker }) => `“${tracker.name}”`))
  return (
    <Setting title="Delete account" about="It is gone for good, with the trackers that only you are in.">
      {stranded.length > 0 ? (
        <Callout icon={<IconInfoCircle size={16} />}>
          You are the only owner of {names}. To delete your account, make someone else an owner first.
        </Callout>
      ) : (
        <Button variant="default" c="var(--cairn-danger)" onClick={() => setAsking(true)}>
          Delete account…
        </Button>
      )}
      {isAsking && <DeleteDialog {...props} onClose={() => setAsking(false)} />}
    </Setting>
  )
}

function DeleteDialog({ email, hasPassword, onClose }: Props & { onClose(): void }) {
  const { session, workspace, engine } = useSession()
  const unsynced = useLive(countUnsyncedWork, workspace.home)
  const [typed, setTyped] = useState('')
  const Proof = hasPassword ? PasswordField : EmailField

  async function deleteAccount() {
    if (!hasPassword && typed.toLowerCase() !== email) throw new Error(`Type ${email} to confirm.`)
    // What is pending may be the very change that gives a tracker another owner.
    await engine?.sync()
    const body = { password: hasPassword ? typed : undefined }
    await session.call(ACCOUNT_ROUTES.account, { method: 'DELETE', body, schema: deletedSchema })
    await session.signOut()
  }

  return (
    <ConfirmDialog
      title="Delete your account?"
      action="Delete for good"
      onConfirm={deleteAccount}
      onClose={onClose}
    >
      Trackers that only you are in are erased. In shared ones your work stays, without your name. The
      account’s data is also cleared from this device. It cannot be undone.
      {unsynced && unsynced.total > 0 && (
        <Callout
          icon={<IconAlertTriangle size={16} color="var(--cairn-warning)" />}
          action={<ActionButton action={() => downloadUnsyncedWork([workspace.home])}>Export</ActionButton>}
        >
          This device has work that the server does not, which would be lost.
        </Callout>
      )}
      <Proof data-autofocus value={typed} onChange={(event) => setTyped(event.currentTarget.value)} />
    </ConfirmDialog>
  )
}
