import { IconCloudOff } from '@tabler/icons-react'
import { Navigate } from 'react-router'
import type { Account } from '#client/sync/session.ts'
import { useSession } from '#client/ui/data/session-context.ts'
import { isOffline, useServer } from '#client/ui/data/use-server.ts'
import { Notice } from '#client/ui/notice.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { ACCOUNT_ROUTES, accountDetailsSchema, deletedSchema } from '#shared/protocol/accounts.ts'
import { DeleteSetting } from './delete-setting.tsx'
import { KeysSetting } from './keys-setting.tsx'
import { PasswordSetting } from './password-setting.tsx'
import { ProfileSetting } from './profile-setting.tsx'
import { ProvidersSetting } from './providers-setting.tsx'
import { SessionsSetting } from './sessions-setting.tsx'
import classes from './settings.module.css'

export function AccountSettingsPage() {
  const { account } = useSession()
  usePageTitle('Account settings')
  return account ? <Settings key={account.id} account={account} /> : <Navigate to="/" replace />
}

function Settings({ account }: { account: Account }) {
  const { session } = useSession()
  const { value: details, failure, refetch } = useServer(ACCOUNT_ROUTES.account, accountDetailsSchema)
  const hasPassword = details?.hasPassword ?? true
  const remove = (kind: 'sessions' | 'providers') => (id: string) =>
    session
      .call(`${ACCOUNT_ROUTES.account}/${kind}/${id}`, { method: 'DELETE', schema: deletedSchema })
      .finally(refetch)

  return (
    <>
      <PageHeader>
        <h1>Account settings</h1>
      </PageHeader>
      {isOffline(failure) && (
        <Notice icon={<IconCloudOff size={14} />}>Changing your account needs a connection.</Notice>
      )}
      <div className={classes.settings}>
        <ProfileSetting account={account} />
        {hasPassword && <PasswordSetting email={account.email} onChanged={refetch} />}
        {details && (
          <>
            <ProvidersSetting {...details} onDisconnect={remove('providers')} />
            <SessionsSetting sessions={details.sessions} onRevoke={remove('sessions')} />
            <KeysSetting />
          </>
        )}
        {(details || failure) && <DeleteSetting email={account.email} hasPassword={hasPassword} />}
      </div>
    </>
  )
}
