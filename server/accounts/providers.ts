import type { BetterAuthOptions } from 'better-auth'
import { genericOAuth } from 'better-auth/plugins/generic-oauth'
import { LIMITS } from '#shared/limits.ts'
import type { Provider } from '#shared/protocol/accounts.ts'
import type { Settings } from '../settings.ts'

export const listProviders = ({ github, oidc }: Settings): Provider[] => [
  ...(oidc ? [{ id: 'oidc', name: oidc.name }] : []),
  ...(github ? [{ id: 'github', name: 'GitHub' }] : []),
]

/** Accounts made through a provider pass the same hooks as any other, and so need the same invitation. */
export const providerOptions = ({ github, oidc }: Settings) =>
  ({
    socialProviders: { ...(github && { github: { ...github, mapProfileToUser: withName } }) },
    plugins: [genericOAuth({ config: oidc ? [openIdConnect(oidc)] : [] })],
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

const openIdConnect = ({ issuer, clientId, clientSecret }: NonNullable<Settings['oidc']>) => ({
  providerId: 'oidc',
  discoveryUrl: `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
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
