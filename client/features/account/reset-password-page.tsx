import { useNavigate, useParams } from 'react-router'
import { useSession } from '#client/ui/data/session-context.ts'
import { statusSchema } from '#shared/protocol/accounts.ts'
import { AccountCard, CardLink } from './account-card.tsx'
import { AccountForm } from './account-form.tsx'
import { NewPasswordField } from './fields.tsx'

export function ResetPasswordPage() {
  const { token } = useParams()
  const { session } = useSession()
  const navigate = useNavigate()

  async function reset(field: (name: string) => string) {
    const body = { token, newPassword: field('new-password') }
    await session.call('/api/auth/reset-password', { body, schema: statusSchema })
    navigate('/sign-in', { replace: true, state: { isReset: true } })
  }

  return (
    <AccountCard
      title="Choose a new password"
      lead="Each of your devices will ask you to sign in again. Their unsynced work is kept. Your API keys are revoked, and your providers are disconnected."
      footer={<CardLink to="/forgot-password">Ask for a new link</CardLink>}
    >
      <AccountForm action="Set password" onSubmit={reset}>
        <NewPasswordField autoFocus />
      </AccountForm>
    </AccountCard>
  )
}
