import type { BetterAuthOptions } from 'better-auth'
import { type GenericOAuthConfig, genericOAuth } from 'better-auth/plugins/generic-oauth'
import { LIMITS } from '#shared/limits.ts'
import type { Provider } from '#shared/protocol/accounts.ts'
import type { Log } from '../log.ts'
import type { Settings } from '../settings.ts'

const DISCOVERY_TIMEOUT_MS = 10_000

export const listProviders = ({ github, oidc }: Settings): Provider[] => [
  ...(oidc ? [{ id: 'oidc', name: oidc.name }] : []),
  ...(github ? [{ id: 'github', name: 'GitHub' }] : []),
]

/** Accounts made through a provider pass the same hooks as any other, and so need the same invitation. */
export const providerOptions = ({ github, oidc }: Settings) =>
  ({
    socialProviders: { ...(github && { github: { ...github, mapProfileToUser: withName } }) },
    plugins: [discoverOnFirstUse(oidc ? [openIdConnect(oidc)] : [])],
    account: {
      encryptOAuthTokens: true,
      // Anyone can sign up with anyone's email, so a matching one never joins two identities. Only someone who
      // is signed in can connect a provider, whatever address it knows them by.
      accountLinking: {
        disableImplicitLinking: true,
        allowDifferentEmails: true,
        trustedProviders: ['github', 'oidc'],
      },
    },
  }) satisfies BetterAuthOptions

/**
 * The plugin reads a provider's discovery document at start, with no time limit, and every session check waits for
 * that. A provider that failed then is tried again, with a limit, when someone picks it. This starts in that state.
 */
const discoverOnFirstUse = (config: GenericOAuthConfig[]) => ({
  ...genericOAuth({ config }),
  init: () => ({
    context: { genericOAuthPendingDiscovery: new Map(config.map((each) => [each.providerId, each])) },
  }),
})

const discoveryUrlOf = (issuer: string) => `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`

const warnOfProvider = (log: Log, reason: string) =>
  log.warn(
    { reason },
    'Nobody can sign in with the OpenID provider until it answers. Check CAIRN_OIDC_ISSUER.',
  )

/** Passes on better-auth's messages about discovery, which hold nothing that a user wrote. */
export function logDiscoveryFailure(log: Log, message: string) {
  if (/^(Discovery fetch failed for "oidc"|Provider "oidc": .*Provider skipped)/.test(message))
    warnOfProvider(log, message)
}

/** Tells the administrator at start if the provider does not answer. It never rejects, so it need not be awaited. */
export async function checkProvider({ oidc }: Settings, log: Log, stopping: AbortSignal) {
  if (!oidc) return
  const timeout = AbortSignal.timeout(DISCOVERY_TIMEOUT_MS)
  try {
    const response = await fetch(discoveryUrlOf(oidc.issuer), {
      signal: AbortSignal.any([stopping, timeout]),
    })
    await response.body?.cancel()
    if (!response.ok) warnOfProvider(log, `HTTP ${response.status}`)
  } catch (error) {
    if (!stopping.aborted)
      warnOfProvider(log, String(timeout.aborted ? timeout.reason : ((error as Error).cause ?? error)))
  }
}

const openIdConnect = ({ issuer, clientId, clientSecret }: NonNullable<Settings['oidc']>) => ({
  providerId: 'oidc',
  discoveryUrl: discoveryUrlOf(issuer),
  clientId,
  clientSecret,
  scopes: ['openid', 'email', 'profile'],
  requireIdTokenVerification: true,
  disableProviderLogout: true,
  mapProfileToUser: withName,
})

type Profile = { name?: unknown; login?: unknown; preferred_username?: unknown; email?: string | null }

/** A provider need not give a name. The whole email would not do, since every fellow member sees the name. */
function withName({ name, login, preferred_username, email }: Profile) {
  const handles = [login, preferred_username, email].map(
    (text) => typeof text === 'string' && text.split('@')[0],
  )
  const found = [name, ...handles].find((text) => typeof text === 'string' && text.trim())
  return { name: String(found ?? 'Someone').slice(0, LIMITS.nameChars) }
}
