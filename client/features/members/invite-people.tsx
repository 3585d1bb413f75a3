import { Stack } from '@mantine/core'
import { IconCloudOff } from '@tabler/icons-react'
import { useState } from 'react'
import { Callout } from '#client/ui/callout.tsx'
import { isOffline } from '#client/ui/data/use-server.ts'
import { InvitationForm } from './invitation-form.tsx'
import { type CreatedInvitation, NewLink } from './new-link.tsx'
import { useInvitations } from './use-invitations.ts'

export function InvitePeople() {
  const { items, failure, create } = useInvitations()
  const [created, setCreated] = useState<CreatedInvitation>()
  const isRevoked = !failure && !items.some(({ id }) => id === created?.id)
  return (
    <section>
      <h3>Invite people</h3>
      <Stack gap="sm">
        <InvitationForm disabled={isOffline(failure)} onSubmit={(body) => create(body).then(setCreated)} />
        {failure && (
          <Callout icon={<IconCloudOff size={16} />}>
            {isOffline(failure)
              ? 'Invitations need a connection. Roles can change now, and sync later.'
              : failure.message}
          </Callout>
        )}
        {created && !isRevoked && <NewLink key={created.id} invitation={created} />}
      </Stack>
    </section>
  )
}
