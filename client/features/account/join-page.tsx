import { Button, Input } from '@mantine/core'
import { useSessionStorage } from '@mantine/hooks'
import { IconInfoCircle } from '@tabler/icons-react'
import { useEffect, useEffectEvent } from 'react'
import { useNavigate, useParams } from 'react-router'
import { Callout } from '#client/ui/callout.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { isOffline, useServer } from '#client/ui/data/use-server.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { invitationPreviewSchema, joinedSchema, joinPath } from '#shared/protocol/invitations.ts'
import { AccountCard, CardLink } from './account-card.tsx'
import { ProviderButtons } from './provider-buttons.tsx'
import { isLost, SignUpForm } from './sign-up-form.tsx'

const routeOf = (token: string) => `/api/v1/invitations/${encodeURIComponent(token)}`

export function JoinPage() {
  const { token = '' } = useParams()
  const { account: shown, accountState } = useSession()
  // An account that the server has lost is made again here, as a newcomer's is made.
  const account = isLost(accountState) ? null : shown
  const { value: invitation, failure } = useServer(routeOf(token), invitationPreviewSchema)
  // Whoever signs up or in from this page has said yes already. Someone who arrives signed in is asked.
  const [agreedTo, setAgreedTo] = useSessionStorage({
    key: 'cairn.1.joining',
    defaultValue: '',
    getInitialValueInEffect: false,
  })
  useEffect(() => {
    if (!account) setAgreedTo(token)
  }, [account, token, setAgreedTo])

  if (!invitation) {
    if (!failure) return null
    if (failure.kind === 'busy') return <AccountCard title="The server is busy" lead={failure.message} />
    return isOffline(failure) ? (
      <AccountCard
        title="Joining needs a connection"
        lead="The invitation opens here as soon as the server can be reached."
      />
    ) : (
      <AccountCard title="This link does not work" lead={failure.message} />
    )
  }

  const { trackerName, invitedBy, role } = invitation
  const here = joinPath(token)
  return (
    <AccountCard
      title={`Join ${trackerName}`}
      lead={
        <>
          <bdi>{invitedBy}</bdi> invited you to this issue tracker, as {ROLE_WORDS[role].one}.
        </>
      }
      footer={
        <>
          {account ? `Not ${account.email}?` : 'Have an account?'}{' '}
          <CardLink to={accountState === 'lost' ? '/sign-in?other' : '/sign-in'} from={here}>
            Sign in
          </CardLink>
        </>
      }
    >
      {account ? (
        <JoinButton token={token} atOnce={agreedTo === token} />
      ) : (
        <>
          {shown && (
            <Callout icon={<IconInfoCircle size={16} />}>
              The server no longer has your account. Make it again with the same email, and the work on this
              device follows.
            </Callout>
          )}
          <SignUpForm action="Create account and join" />
          <ProviderButtons next={here} />
        </>
      )}
    </AccountCard>
  )
}

function JoinButton({ token, atOnce }: { token: string; atOnce: boolean }) {
  const { session, workspace, engine } = useSession()
  const navigate = useNavigate()
  const { submit, busy, error } = useSubmit(async () => {
    const { trackerId } = await session.call(`${routeOf(token)}/accept`, { body: {}, schema: joinedSchema })
    // A large tracker is listed long before its round ends, and a round that fails lists nothing.
    await Promise.race([workspace.whenListed(trackerId), engine?.sync()])
    navigate(trackerPath(trackerId), { replace: true })
  })
  const join = useEffectEvent(submit)
  useEffect(() => {
    if (atOnce) join()
  }, [atOnce])

  return (
    <>
      {error && (
        <Input.Error role="alert" fz="sm">
          {error}
        </Input.Error>
      )}
      <Button h={36} loading={busy} onClick={submit} autoFocus>
        Join tracker
      </Button>
    </>
  )
}
