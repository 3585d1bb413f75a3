import { Code } from '@mantine/core'
import { useState } from 'react'
import { useSession } from '#client/ui/data/session-context.ts'
import { useServer } from '#client/ui/data/use-server.ts'
import { ACCOUNT_ROUTES, signInOptionsSchema, statusSchema } from '#shared/protocol/accounts.ts'
import { AccountCard, CardLink } from './account-card.tsx'
import { AccountForm } from './account-form.tsx'
import { EmailField } from './fields.tsx'

export function ForgotPasswordPage() {
  const { session, account } = useSession()
  const { value: options, failure } = useServer(ACCOUNT_ROUTES.options, signInOptionsSchema)
  const [sentTo, setSentTo] = useState<string>()
  const card = { title: 'Forgot your password?', footer: <CardLink to="/sign-in">Sign in</CardLink> }

  async function ask(field: (name: string) => string) {
    const email = field('email')
    await session.call('/api/auth/request-password-reset', { body: { email }, schema: statusSchema })
    setSentTo(email)
  }

  if (!options) return failure && <AccountCard {...card} lead={failure.message} />
  if (sentTo) {
    const lead = `If ${sentTo} has an account here, a link is on its way. It works for one hour.`
    return <AccountCard {...card} title="Check your email" lead={lead} />
  }
  if (!options.sendsEmail) {
    return (
      <AccountCard
        {...card}
        lead="This server sends no email. Ask its administrator to run this, which gives you a new password:"
      >
        <Code block color="var(--cairn-hover)" style={{ whiteSpace: 'pre-wrap' }}>
          cairn reset-password {account?.email ?? 'YOUR-EMAIL'}
        </Code>
      </AccountCard>
    )
  }
  return (
    <AccountCard {...card} lead="Enter your email, and you will get a link for choosing a new one.">
      <AccountForm action="Send link" onSubmit={ask}>
        <EmailField defaultValue={account?.email} autoFocus />
      </AccountForm>
    </AccountCard>
  )
}
