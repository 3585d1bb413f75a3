import { useSession } from '#client/ui/data/session-context.ts'
import type { AccountState } from '#shared/protocol/accounts.ts'
import { AccountForm } from './account-form.tsx'
import { EmailField, NameField, NewPasswordField } from './fields.tsx'

/** Whether the account that this device shows has to be made again before anyone can sign in to it. */
export const isLost = (state: AccountState | undefined) => state === 'lost' || state === 'unknown'

type Props = { action: string; keepsEmail?: boolean; onDone?(): void }

export function SignUpForm({ action, keepsEmail, onDone }: Props) {
  const { session, account, accountState } = useSession()
  // The work on this device follows only an account with the same email.
  const lost = isLost(accountState) ? account : null
  async function signUp(field: (name: string) => string) {
    await session.signUp({ name: field('name'), email: field('email'), password: field('password') })
    onDone?.()
  }
  return (
    <AccountForm key={lost?.id} action={action} onSubmit={signUp}>
      <NameField defaultValue={lost?.name} autoFocus={!lost} />
      <EmailField defaultValue={lost?.email} readOnly={keepsEmail} />
      <NewPasswordField label="Password" name="password" autoFocus={Boolean(lost)} />
    </AccountForm>
  )
}
