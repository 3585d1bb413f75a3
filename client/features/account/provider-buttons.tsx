import { Divider, Input, Stack } from '@mantine/core'
import { useSessionStorage } from '@mantine/hooks'
import { IconBrandGithub, IconKey } from '@tabler/icons-react'
import { useLocation, useSearchParams } from 'react-router'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useSignInOptions } from '#client/ui/data/use-server.ts'

const PROBLEMS = new Map([
  ['INVITATION_REQUIRED', 'You have no account here yet, and making one takes an invitation link.'],
  [
    'account_not_linked',
    'An account with that email exists. Sign in to it, then connect this provider in Account settings.',
  ],
  ['account_already_linked_to_different_user', 'That identity is connected to another account.'],
  ['access_denied', 'That was cancelled or refused at the provider.'],
  ['email_not_found', 'The provider gave no email address, and an account needs one.'],
])

/** Where to go on from a provider. It is kept in the tab, since the page is left meanwhile. */
export const useNextPath = () =>
  useSessionStorage({ key: 'cairn.1.next-path', defaultValue: '/', getInitialValueInEffect: false })

export const ProviderIcon = ({ id }: { id: string }) =>
  id === 'github' ? <IconBrandGithub size={16} /> : <IconKey size={16} />

/** Anyone can write the address that a provider comes back to, so none of its own words are shown. */
export function ProviderProblem() {
  const code = useSearchParams()[0].get('error')
  if (!code) return null
  return (
    <Input.Error role="alert" fz="sm">
      {PROBLEMS.get(code) ??
        'That did not work with the provider. Try again, or tell this server’s administrator.'}
    </Input.Error>
  )
}

export function ProviderButtons({ next }: { next: string }) {
  const { session } = useSession()
  const { pathname } = useLocation()
  const [, setNextPath] = useNextPath()
  const providers = useSignInOptions()?.providers
  if (!providers?.length) return null

  function visit(provider: string) {
    setNextPath(next)
    return session.visitProvider('sign-in/social', {
      provider,
      callbackURL: '/signed-in',
      errorCallbackURL: pathname,
    })
  }
  return (
    <Stack gap="xs" mt={-6}>
      <Divider label="or" color="var(--cairn-border)" />
      <ProviderProblem />
      {providers.map(({ id, name }) => (
        <ActionButton
          key={id}
          size="sm"
          h={36}
          leftSection={<ProviderIcon id={id} />}
          action={() => visit(id)}
        >
          Continue with {name}
        </ActionButton>
      ))}
    </Stack>
  )
}
