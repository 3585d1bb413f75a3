import { TextInput } from '@mantine/core'
import { useSession } from '#client/ui/data/session-context.ts'
import { AccountForm, FormLink } from './account-form.tsx'

export function SignInPage() {
  const { session, account } = useSession()
  return (
    <AccountForm
      title="Sign in"
      lead="Your trackers sync to this device, and keep working offline."
      action="Sign in"
      onSubmit={(field) => session.signIn({ email: field('email'), password: field('password') })}
      footer={
        <>
          New here? <FormLink to="/sign-up">Sign up</FormLink>
        </>
      }
    >
      <TextInput
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={account?.email}
        required
        withAsterisk={false}
        autoFocus
      />
      <TextInput
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
        withAsterisk={false}
      />
    </AccountForm>
  )
}
