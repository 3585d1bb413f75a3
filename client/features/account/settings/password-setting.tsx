import { useState } from 'react'
import { useSession } from '#client/ui/data/session-context.ts'
import { AccountForm } from '../account-form.tsx'
import { NewPasswordField, PasswordField } from '../fields.tsx'
import { Setting } from './setting.tsx'

export function PasswordSetting({ email, onChanged }: { email: string; onChanged(): void }) {
  const { session } = useSession()
  const [changes, setChanges] = useState(0)
  async function change(field: (name: string) => string) {
    await session.changePassword({ currentPassword: field('password'), newPassword: field('new-password') })
    setChanges(changes + 1)
    onChanged()
  }
  return (
    <Setting
      title="Password"
      about="Changing it ends your sessions on all other devices. API keys keep working until you revoke them."
    >
      <AccountForm action="Change password" onSubmit={change} outcome={changes > 0 && 'Password changed.'}>
        {/* This tells a password manager which entry to update. */}
        <input type="email" autoComplete="username" value={email} readOnly hidden />
        <PasswordField key={`current ${changes}`} label="Current password" />
        <NewPasswordField key={`new ${changes}`} />
      </AccountForm>
    </Setting>
  )
}
