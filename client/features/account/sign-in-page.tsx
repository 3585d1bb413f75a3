import { Text } from '@mantine/core'
import { useLocation, useNavigate } from 'react-router'
import { useSession } from '#client/ui/data/session-context.ts'
import type { AccountState } from '#shared/protocol/accounts.ts'
import { AccountCard, CardLink, useOrigin } from './account-card.tsx'
import { AccountForm } from './account-form.tsx'
import { EmailField, PasswordField } from './fields.tsx'
import { LostAccountCard } from './lost-account-card.tsx'
import { ProviderButtons } from './provider-buttons.tsx'

const LEADS: Partial<Record<AccountState, string>> = {
  replaced:
    'The server lost the account on this device in a restore. Sign in to the new one with the same email, and your work follows.',
  unknown:
    'The server no longer knows the account on this device. Sign up again with the same email, or sign in if you already have, and your work follows.',
}

export function SignInPage() {
  const { session, account, accountState } = useSession()
  const navigate = useNavigate()
  const origin = useOrigin()
  const { state, search } = useLocation()
  const wantsAnother = new URLSearchParams(search).has('other')
  const lead = state?.isReset
    ? 'Your password has been changed, and your API keys are revoked. Sign in with the new password.'
    : ((accountState && LEADS[accountState]) ??
      'Your trackers sync to this device, and keep working offline.')

  async function signIn(field: (name: string) => string) {
    await session.signIn({ email: field('email'), password: field('password') })
    navigate(origin, { replace: true })
  }

  if (accountState === 'lost' && !wantsAnother) return <LostAccountCard />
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
