import { Stack } from '@mantine/core'
import { IconCloudOff, IconCloudUp, IconLink, IconMail } from '@tabler/icons-react'
import { useState } from 'react'
import { isOnServer } from '#client/store/is-on-server.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { Callout } from '#client/ui/callout.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { isOffline, useServer } from '#client/ui/data/use-server.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { Row, Rows } from '#client/ui/rows.tsx'
import { deletedSchema } from '#shared/protocol/accounts.ts'
import {
  createdInvitationSchema,
  type Invitation,
  invitationListSchema,
} from '#shared/protocol/invitations.ts'
import { InvitationForm } from './invitation-form.tsx'
import { type CreatedInvitation, NewLink } from './new-link.tsx'

const expiry = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' })

export function Invitations() {
  const { tracker, replica, orphaned } = useTracker()
  const hasArrived = useLive(isOnServer, replica, tracker.id)
  return (
    <section>
      <h3>Invite people</h3>
      {hasArrived && !orphaned && <OpenInvitations path={`/api/v1/trackers/${tracker.id}/invitations`} />}
      {(hasArrived === false || orphaned) && (
        <Callout icon={<IconCloudUp size={16} />}>
          This tracker is not on the server yet. You can invite people as soon as it has synced.
        </Callout>
      )}
    </section>
  )
}

function OpenInvitations({ path }: { path: string }) {
  const { session } = useSession()
  const { value, failure, refetch } = useServer(path, invitationListSchema)
  const [created, setCreated] = useState<CreatedInvitation>()

  async function create(body: object) {
    setCreated(await session.call(path, { body, schema: createdInvitationSchema }).finally(refetch))
  }
  async function revoke({ id }: Invitation) {
    await session.call(`${path}/${id}`, { method: 'DELETE', schema: deletedSchema }).finally(refetch)
    if (id === created?.id) setCreated(undefined)
  }

  return (
    <Stack gap="sm">
      <InvitationForm disabled={isOffline(failure)} onSubmit={create} />
      {failure && (
        <Callout icon={<IconCloudOff size={16} />}>
          {isOffline(failure)
            ? 'Invitations need a connection. Roles can change now, and sync later.'
            : failure.message}
        </Callout>
      )}
      {created && <NewLink key={created.id} invitation={created} />}
      {value && value.items.length > 0 && (
        <Rows label="Open invitations">
          {value.items.map((invitation) => (
            <InvitationRow key={invitation.id} {...invitation} onRevoke={() => revoke(invitation)} />
          ))}
        </Rows>
      )}
    </Stack>
  )
}

function InvitationRow({ role, email, expiresAt, uses, onRevoke }: Invitation & { onRevoke(): unknown }) {
  const Icon = email ? IconMail : IconLink
  const used = uses ? `Used ${formatCount(uses, 'time')}` : 'Not used yet'
  return (
    <Row
      icon={<Icon size={16} />}
      title={`${ROLE_WORDS[role].name} link${email ? ` for ${email}` : ''}`}
      detail={`Expires ${expiry.format(expiresAt)} · ${used}`}
    >
      <ActionButton action={onRevoke}>Revoke</ActionButton>
    </Row>
  )
}
