import { useNavigate } from 'react-router'
import { AccountCard, CardLink, useOrigin } from './account-card.tsx'
import { ProviderButtons } from './provider-buttons.tsx'
import { SignUpForm } from './sign-up-form.tsx'

/** Takes the place of signing in or up on a device whose account a restore has lost. */
export function LostAccountCard() {
  const navigate = useNavigate()
  const origin = useOrigin()
  return (
    <AccountCard
      title="Restore your account"
      lead="The server went back to a backup from before your account was made. Choose a password, and your trackers and unsent work carry on under your name."
      footer={
        <>
          Not you? <CardLink to="/sign-in?other">Sign in to another account</CardLink>
        </>
      }
    >
      <SignUpForm action="Restore account" keepsEmail onDone={() => navigate(origin, { replace: true })} />
      <ProviderButtons next={origin} />
    </AccountCard>
  )
}
