import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import envPaths from 'env-paths'
import * as z from 'zod/mini'
import { isRoot } from './embedded/system-user.ts'
import { StartupError } from './startup-error.ts'

const isPort = (text: string) => /^\d+$/.test(text) && Number(text) <= 65_535
const isWebAddress = (text: string) => /^https?:\/\//.test(text) && URL.canParse(text)
const isOrigin = (text: string) => isWebAddress(text) && new URL(text).href === `${new URL(text).origin}/`

const SIZE_UNITS = ['KB', 'MB', 'GB', 'TB']
const A_SIZE = 'a size such as 500MB or 20GB, or "unlimited"'

/** In steps of 1,024, as the limits are. NaN unless the text is a size. */
function toBytes(text: string) {
  if (text.toLowerCase() === 'unlimited') return Number.POSITIVE_INFINITY
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([KMGT]B)$/.exec(text.toUpperCase()) ?? []
  return Math.floor(Number(amount) * 1024 ** (SIZE_UNITS.indexOf(unit) + 1))
}
const isSize = (text: string) => !Number.isNaN(toBytes(text))

const check = (isValid: (text: string) => boolean, expected: string) =>
  z.optional(z.string().check(z.refine(isValid, expected)))
const oneOf = <const T extends string[]>(...values: T) =>
  z.optional(z.enum(values, `one of ${values.join(', ')}`))
const rate = check((text) => /^[1-9]\d{0,8}$/.test(text), 'a number of requests a minute, such as 6000')

const environmentSchema = z.object({
  PORT: check(isPort, 'a whole number from 0 to 65535'),
  HOST: check((text) => /^[\w.:%-]+$/.test(text), 'an IP address or host name, such as 0.0.0.0'),
  CAIRN_DATA_DIR: z.optional(z.string()),
  DATABASE_URL: check((text) => /^postgres(ql)?:\/\//.test(text), 'like postgres://user:password@host/name'),
  CAIRN_URL: check(isOrigin, 'an address with no path, such as https://issues.example.org'),
  CAIRN_PROXY_HOPS: check((text) => /^\d$/.test(text), 'the number of proxies in front of Cairn, such as 1'),
  CAIRN_ACCOUNT_RATE: rate,
  CAIRN_ADDRESS_RATE: rate,
  SMTP_URL: check(
    (text) => /^smtps?:\/\//.test(text) && URL.canParse(text),
    'like smtps://user:password@host',
  ),
  CAIRN_MAIL_FROM: check((text) => /^[^\r\n]+@[^\r\n]+$/.test(text), 'like Cairn <issues@example.org>'),
  CAIRN_SIGNUP: oneOf('invite', 'open'),
  CAIRN_TRACKER_QUOTA: check(isSize, A_SIZE),
  CAIRN_ACCOUNT_QUOTA: check(isSize, A_SIZE),
  CAIRN_GITHUB_CLIENT_ID: z.optional(z.string()),
  CAIRN_GITHUB_CLIENT_SECRET: z.optional(z.string()),
  CAIRN_OIDC_ISSUER: check(isWebAddress, 'the provider’s address, such as https://id.example.org'),
  CAIRN_OIDC_CLIENT_ID: z.optional(z.string()),
  CAIRN_OIDC_CLIENT_SECRET: z.optional(z.string()),
  CAIRN_OIDC_NAME: z.optional(z.string()),
  CAIRN_APP_DIR: z.optional(z.string()),
  CAIRN_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent'),
})

type Environment = z.infer<typeof environmentSchema>

export const SETTINGS_HELP = `
Settings, as environment variables:
  PORT, HOST        Where to listen (3000, 127.0.0.1)
  CAIRN_DATA_DIR    Where the embedded PostgreSQL keeps its data (printed at start)
  DATABASE_URL      A PostgreSQL to use instead of the embedded one
  CAIRN_URL         The public address, needed only behind a proxy
  CAIRN_PROXY_HOPS  How many proxies add to X-Forwarded-For on the way here (0: it is ignored)
  SMTP_URL          A mail server; without one, no email is sent
  CAIRN_MAIL_FROM   The sender of that email (cairn@ the public address's host)
  CAIRN_SIGNUP      invite (default): only the first account needs no invitation; or open
  CAIRN_APP_DIR     A built app to serve instead of the one that comes with Cairn
  CAIRN_LOG_LEVEL   debug (every request), info (default), warn, error or silent

To limit the space that attachments take, as in 500MB, 20GB or unlimited:
  CAIRN_TRACKER_QUOTA  All the files of one tracker (50GB)
  CAIRN_ACCOUNT_QUOTA  All the files that one account has uploaded (100GB)

Requests a minute, past which the answer is 429:
  CAIRN_ACCOUNT_RATE  Of one account (12000)
  CAIRN_ADDRESS_RATE  Of one address, without an account (3000)

To sign in with GitHub, or with an OpenID Connect provider:
  CAIRN_GITHUB_CLIENT_ID, CAIRN_GITHUB_CLIENT_SECRET
  CAIRN_OIDC_ISSUER, CAIRN_OIDC_CLIENT_ID, CAIRN_OIDC_CLIENT_SECRET, and CAIRN_OIDC_NAME for its button`

/** The bundled server sits beside the built app, in dist/; its source is one folder further away. */
const BUILT_APP = new URL(import.meta.url.endsWith('.ts') ? '../dist/client' : '../client', import.meta.url)

const defaultDataDir = () => (isRoot() ? '/var/lib/cairn' : envPaths('cairn', { suffix: '' }).data)

export type Settings = ReturnType<typeof readSettings>

/** An empty variable counts as unset. A bad one is named but not repeated, since it may hold a password. */
export function readSettings(environment: Record<string, string | undefined>) {
  const given = Object.entries(environment).filter(([, value]) => value)
  const { data, error } = environmentSchema.safeParse(Object.fromEntries(given))
  if (error) {
    const problems = error.issues.map(({ path, message }) => `${path.join()} must be ${message}.`)
    throw new StartupError(problems.join(' '))
  }
  const proxyHops = Number(data.CAIRN_PROXY_HOPS ?? 0)
  return {
    port: Number(data.PORT ?? 3000),
    host: data.HOST ?? '127.0.0.1',
    dataDir: resolve(data.CAIRN_DATA_DIR ?? defaultDataDir()),
    databaseUrl: data.DATABASE_URL,
    publicUrl: data.CAIRN_URL && new URL(data.CAIRN_URL).origin,
    proxyHops,
    /** Every request seems to come from the proxy, so a limit on one address would be a limit on everyone. */
    isAddressShared: data.CAIRN_URL !== undefined && proxyHops === 0,
    accountRate: Number(data.CAIRN_ACCOUNT_RATE ?? 12_000),
    addressRate: Number(data.CAIRN_ADDRESS_RATE ?? 3000),
    smtpUrl: data.SMTP_URL,
    mailFrom: data.CAIRN_MAIL_FROM,
    signUp: data.CAIRN_SIGNUP ?? 'invite',
    /** In bytes of attachments. */
    quotas: {
      tracker: toBytes(data.CAIRN_TRACKER_QUOTA ?? '50GB'),
      account: toBytes(data.CAIRN_ACCOUNT_QUOTA ?? '100GB'),
    },
    ...readProviders(data),
    appDir: resolve(data.CAIRN_APP_DIR ?? fileURLToPath(BUILT_APP)),
    logLevel: data.CAIRN_LOG_LEVEL ?? 'info',
  }
}

function readProviders(data: Environment) {
  const isBegun = (prefix: string) => Object.keys(data).some((name) => name.startsWith(prefix))
  function required(name: keyof Environment): string {
    const value = data[name]
    if (value) return value
    throw new StartupError(`${name} must be set too, to sign in with that provider.`)
  }
  const client = (prefix: 'CAIRN_GITHUB' | 'CAIRN_OIDC') => ({
    clientId: required(`${prefix}_CLIENT_ID`),
    clientSecret: required(`${prefix}_CLIENT_SECRET`),
  })
  return {
    github: isBegun('CAIRN_GITHUB') ? client('CAIRN_GITHUB') : undefined,
    oidc: isBegun('CAIRN_OIDC')
      ? {
          issuer: required('CAIRN_OIDC_ISSUER'),
          ...client('CAIRN_OIDC'),
          name: data.CAIRN_OIDC_NAME ?? 'single sign-on',
        }
      : undefined,
  }
}
