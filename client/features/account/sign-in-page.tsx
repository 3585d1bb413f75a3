import { Text } from '@mantine/core'
import { useLocation, useNavigate } from 'react-router'
import { useSession } from '#client/ui/data/session-context.ts'
import { AccountCard, CardLink, useOrigin } from './account-card.tsx'
import { AccountForm } from './account-form.tsx'
import { EmailField, PasswordField } from './fields.tsx'
import { ProviderButtons } from './provider-buttons.tsx'

export function SignInPage() {
  const { session, account } = useSession()
  const navigate = useNavigate()
  const origin = useOrigin()
  const lead = useLocation().state?.isReset
    ? 'Your password has been changed, and your API keys are revoked. Sign in with the new password.'
    : 'Your trackers sync to this device, and keep working offline.'

  async function signIn(field: (name: string) => string) {
    await session.signIn({ email: field('email'), password: field('password') })
    navigate(origin, { replace: true })
  }

  return (
    <AccountCard
      title="Sign in"
      lead={lead}
      footer={
        <>
          New here? <CardLink to="/sign-up">Sign up</CardLink>
        </>
      }
    >
      <AccountForm action="Sign in" onSubmit={signIn}>
        <EmailField defaultValue={account?.email} autoFocus />
        <PasswordField />
        <Text size="xs" ta="end" mt={-4} mb={-8}>
          <CardLink to="/forgot-password">Forgot password?</CardLink>
        </Text>
      </AccountForm>
      <ProviderButtons next={origin} />
    </AccountCard>
  )
}
