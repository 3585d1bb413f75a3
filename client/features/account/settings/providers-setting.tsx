import { Stack } from '@mantine/core'
import { useLocation } from 'react-router'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useSignInOptions } from '#client/ui/data/use-server.ts'
import { Row, Rows } from '#client/ui/rows.tsx'
import type { AccountDetails } from '#shared/protocol/accounts.ts'
import { ProviderIcon, ProviderProblem } from '../provider-buttons.tsx'
import { Setting } from './setting.tsx'

type Props = AccountDetails & { onDisconnect(id: string): unknown }

export function ProvidersSetting({ providerIds, hasPassword, onDisconnect }: Props) {
  const { session } = useSession()
  const { pathname } = useLocation()
  const providers = useSignInOptions()?.providers
  if (!providers?.length) return null

  const hasAnotherWay = hasPassword || providerIds.length > 1
  const connect = (provider: string) =>
    session.visitProvider('link-social', { provider, callbackURL: pathname, errorCallbackURL: pathname })
  return (
    <Setting title="Providers" about="Other ways to sign in.">
      <Stack gap="xs">
        <Rows label="Providers">
          {providers.map(({ id, name }) => {
            const isConnected = providerIds.includes(id)
            return (
              <Row
                key={id}
                icon={<ProviderIcon id={id} />}
                title={name}
                detail={isConnected ? 'Connected' : 'Not connected'}
              >
                {!isConnected && <ActionButton action={() => connect(id)}>Connect</ActionButton>}
                {isConnected && hasAnotherWay && (
                  <ActionButton action={() => onDisconnect(id)}>Disconnect</ActionButton>
                )}
              </Row>
            )
          })}
        </Rows>
        <ProviderProblem />
      </Stack>
    </Setting>
  )
}
