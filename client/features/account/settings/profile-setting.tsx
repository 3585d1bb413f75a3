import { useState } from 'react'
import type { Account } from '#client/sync/session.ts'
import { useSession } from '#client/ui/data/session-context.ts'
import { AccountForm } from '../account-form.tsx'
import { NameField } from '../fields.tsx'
import { Setting } from './setting.tsx'

export function ProfileSetting({ account }: { account: Account }) {
  const { session } = useSession()
  const [isSaved, setSaved] = useState(false)
  async function save(field: (name: string) => string) {
    await session.rename(field('name'))
    setSaved(true)
  }
  return (
    <Setting title="Profile" about={`You sign in as ${account.email}. Fellow members see only your name.`}>
      <AccountForm action="Save name" onSubmit={save} outcome={isSaved && 'Saved.'}>
        <NameField defaultValue={account.name} onChange={() => setSaved(false)} />
      </AccountForm>
    </Setting>
  )
}
