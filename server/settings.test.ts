import { expect, test } from 'vitest'
import { readSettings } from './settings.ts'

test('with nothing set, or set to nothing, the server is private to this computer', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: '' })).toMatchObject({
    port: 3000,
    host: '127.0.0.1',
    signUp: 'invite',
    databaseUrl: undefined,
    publicUrl: undefined,
    proxyHops: 0,
  })
})

test('the public address is read as an origin', () => {
  expect(readSettings({ CAIRN_URL: 'https://Issues.example.org:443/' }).publicUrl).toBe(
    'https://issues.example.org',
  )
})

test.each([
  ['0MB', 0],
  ['1.5 gb', 1.5 * 2 ** 30],
  ['2TB', 2 ** 41],
  ['unlimited', Number.POSITIVE_INFINITY],
])('a quota of %s is read in bytes', (size, bytes) => {
  expect(readSettings({ CAIRN_TRACKER_QUOTA: size }).quotas).toEqual({
    tracker: bytes,
    account: 100 * 2 ** 30,
  })
})

test('half of a provider’s settings are refused, with the name of one that is missing', () => {
  expect(() => readSettings({ CAIRN_GITHUB_CLIENT_ID: 'id' })).toThrow(
    /^CAIRN_GITHUB_CLIENT_SECRET must be set/,
  )
  expect(() => readSettings({ CAIRN_OIDC_NAME: 'Work' })).toThrow(/^CAIRN_OIDC_ISSUER must be set/)
})

test.each([
  ['PORT', 'eighty'],
  ['PORT', '65536'],
  ['PORT', '-1'],
  ['HOST', 'http://localhost'],
  ['DATABASE_URL', 'mysql://ada:secret@localhost/cairn'],
  ['CAIRN_URL', 'issues.example.org'],
  ['CAIRN_URL', 'https://example.org/issues'],
  ['CAIRN_PROXY_HOPS', 'true'],
  ['CAIRN_SIGNUP', 'closed'],
  ['CAIRN_OIDC_ISSUER', 'id.example.org'],
  ['CAIRN_TRACKER_QUOTA', '500'],
  ['CAIRN_ACCOUNT_QUOTA', '-1GB'],
  ['CAIRN_LOG_LEVEL', 'loud'],
])('%s=%s is refused in one line that names it', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be (?!.*secret).+\\.$`))
})
