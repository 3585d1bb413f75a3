import { useSession } from '#client/ui/data/session-context.ts'
import { AccountForm } from './account-form.tsx'
import { EmailField, NameField, NewPasswordField } from './fields.tsx'

export function SignUpForm({ action, onDone }: { action: string; onDone?(): void }) {
  const { session } = useSession()
  async function signUp(field: (name: string) => string) {
    await session.signUp({ name: field('name'), email: field('email'), password: field('password') })
    onDone?.()
  }
  return (
    <AccountForm action={action} onSubmit={signUp}>
      <NameField autoFocus />
      <EmailField />
      <NewPasswordField label="Password" name="password" />
    </AccountForm>
  )
}
