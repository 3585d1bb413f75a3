import { IconMail } from '@tabler/icons-react'
import { useNavigate } from 'react-router'
import { Callout } from '#client/ui/callout.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useSignInOptions } from '#client/ui/data/use-server.ts'
import { AccountCard, CardLink, useOrigin } from './account-card.tsx'
import { LostAccountCard } from './lost-account-card.tsx'
import { ProviderButtons } from './provider-buttons.tsx'
import { SignUpForm } from './sign-up-form.tsx'

export function SignUpPage() {
  const navigate = useNavigate()
  const origin = useOrigin()
  const options = useSignInOptions()
  if (useSession().accountState === 'lost') return <LostAccountCard />
  return (
    <AccountCard
      title="Sign up"
      lead="An account keeps your trackers on this server, and in step on all of your devices."
      footer={
        <>
          Have an account? <CardLink to="/sign-in">Sign in</CardLink>
        </>
      }
    >
      {options?.needsInvitation && (
        <Callout icon={<IconMail size={16} />}>
          This server is by invitation only. Ask a tracker’s owner for a link, and open it to sign up.
        </Callout>
      )}
      <SignUpForm action="Create account" onDone={() => navigate(origin, { replace: true })} />
      <ProviderButtons next={origin} />
    </AccountCard>
  )
}
