import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Queryable } from '../store/database.ts'
import { loadSecret } from '../store/secrets.ts'

/** A token is an address with the server's signature, so it needs no account and no row. */
export async function unsubscribeTokens(database: Queryable) {
  const secret = await loadSecret(database, 'unsubscribe')
  const make = (email: string) =>
    `${Buffer.from(email).toString('base64url')}.${createHmac('sha256', secret).update(email).digest('base64url')}`

  return {
    make,
    /** The address, unless the token is not one of ours. */
    read(token: string) {
      const email = Buffer.from(token.split('.')[0] ?? '', 'base64url').toString()
      const [given, expected] = [Buffer.from(token), Buffer.from(make(email))]
      return given.length === expected.length && timingSafeEqual(given, expected) ? email : undefined
    },
  }
}
