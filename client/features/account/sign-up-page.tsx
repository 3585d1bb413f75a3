import { TextInput } from '@mantine/core'
import { useSession } from '#client/ui/data/session-context.ts'
import { AccountForm, FormLink } from './account-form.tsx'

export function SignUpPage() {
  const { session } = useSession()
  return (
    <AccountForm
      title="Sign up"
      lead="An account keeps your trackers on this server, and in step on all of your devices."
      action="Create account"
      onSubmit={(field) =>
        session.signUp({ name: field('name'), email: field('email'), password: field('password') })
      }
      footer={
        <>
          Have an account? <FormLink to="/sign-in">Sign in</FormLink>
        </>
      }
    >
      <TextInput label="Name" name="name" autoComplete="name" required withAsterisk={false} autoFocus />
      <TextInput
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        required
        withAsterisk={false}
      />
      <TextInput
        label="Password"
        name="password"
        type="password"
        autoComplete="new-password"
        placeholder="At least 8 characters"
        minLength={8}
        required
        withAsterisk={false}
      />
    </AccountForm>
  )
}
