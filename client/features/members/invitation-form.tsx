import { Button, Input, NativeSelect, TextInput } from '@mantine/core'
import { useState } from 'react'
import { useSignInOptions } from '#client/ui/data/use-server.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { ROLES } from '#shared/model/person.ts'
import { emailSchema } from '#shared/protocol/invitations.ts'
import classes from './members.module.css'

const ROLE_CHOICES = ROLES.map((value) => ({ value, label: ROLE_WORDS[value].name }))
const DAY_CHOICES = [1, 7, 30, 90].map((days) => ({ value: String(days), label: formatCount(days, 'day') }))

type Props = { disabled: boolean; onSubmit(invitation: object): Promise<void> }

export function InvitationForm({ disabled, onSubmit }: Props) {
  const sendsEmail = useSignInOptions()?.sendsEmail
  const [role, setRole] = useState('editor')
  const [days, setDays] = useState('7')
  const [email, setEmail] = useState('')
  const { submit, busy, error } = useSubmit(async () => {
    if (email && !emailSchema.safeParse(email).success) throw new Error('That is not a whole email address.')
    await onSubmit({ role, days: Number(days), email: email || undefined })
    setEmail('')
  })
  return (
    <Form className={classes.form} onSubmit={submit}>
      {sendsEmail && (
        <TextInput
          className={classes.wide}
          label="Email (optional)"
          type="email"
          placeholder="name@example.org"
          autoComplete="off"
          value={email}
          onChange={(event) => setEmail(event.currentTarget.value)}
        />
      )}
      <NativeSelect
        label="Role"
        data={ROLE_CHOICES}
        value={role}
        onChange={(event) => setRole(event.currentTarget.value)}
      />
      <NativeSelect
        label="Expires in"
        data={DAY_CHOICES}
        value={days}
        onChange={(event) => setDays(event.currentTarget.value)}
      />
      <Button type="submit" disabled={disabled} loading={busy}>
        {email ? 'Send invitation' : 'Create link'}
      </Button>
      {error && (
        <Input.Error role="alert" className={classes.wide}>
          {error}
        </Input.Error>
      )}
    </Form>
  )
}
