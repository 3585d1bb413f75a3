import { IconLink, IconMail } from '@tabler/icons-react'
import { ActionButton } from '#client/ui/action-button.tsx'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { Row, Rows } from '#client/ui/rows.tsx'
import { useInvitations } from './use-invitations.ts'

const expiry = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short' })
const describeUses = (uses: number) => ['Not used yet', 'Used once'][uses] ?? `Used ${uses} times`

export function OpenInvitations() {
  const { items, revoke } = useInvitations()
  if (items.length === 0) return null
  return (
    <section>
      <h3>Open invitations</h3>
      <Rows label="Open invitations">
        {items.map(({ id, role, email, expiresAt, uses }) => (
          <Row
            key={id}
            icon={email ? <IconMail size={16} /> : <IconLink size={16} />}
            title={`${ROLE_WORDS[role].name} link${email ? ` for ${email}` : ''}`}
            detail={`Expires ${expiry.format(expiresAt)} · ${describeUses(uses)}`}
          >
            <ActionButton action={() => revoke(id)}>Revoke</ActionButton>
          </Row>
        ))}
      </Rows>
    </section>
  )
}
