import { createHmac, timingSafeEqual } from 'node:crypto'
import { generateCookie } from 'hono/cookie'
import type { AccountState } from '#shared/protocol/accounts.ts'
import { findAccountId, isDeletedAccount, readEmail } from '../store/accounts.ts'
import type { Queryable } from '../store/database.ts'

/**
 * A signed-in browser keeps this cookie as proof that the server once had its account. If a restore from a backup
 * loses the account, the proof lets its owner make it again under the same id, so that their memberships, their
 * authorship and the databases on their devices carry on. It is never a way to sign in.
 */
export const PROOF_COOKIE = 'cairn.account-proof'

/** The longest that browsers keep a cookie. The app renews it each time that it starts. */
const PROOF_SECONDS = 400 * 24 * 60 * 60

type Identity = { id: string; email: string }
type Proof = string | null | undefined

export type AccountProofs = ReturnType<typeof accountProofs>

/** The key comes from the auth secret, which is in every backup. */
export function accountProofs(database: Queryable, authSecret: string, publicUrl: string | undefined) {
  const key = createHmac('sha256', authSecret).update('cairn account proof').digest()
  const proofOf = ({ id, email }: Identity) =>
    `${id}.${createHmac('sha256', key).update(`${id} ${email.toLowerCase()}`).digest('base64url')}`

  const setCookie = (value: string, maxAge: number) =>
    generateCookie(PROOF_COOKIE, value, {
      path: '/api/auth',
      httpOnly: true,
      sameSite: 'Lax',
      secure: publicUrl?.startsWith('https:'),
      maxAge,
    })

  function proves(proof: Proof, identity: Identity) {
    const [given, expected] = [Buffer.from(proof ?? ''), Buffer.from(proofOf(identity))]
    return given.length === expected.length && timingSafeEqual(given, expected)
  }

  /** Without the proof, this says nothing about which addresses have accounts. */
  async function stateOf(proof: Proof, identity: Identity): Promise<AccountState> {
    if (await readEmail(database, identity.id)) return 'exists'
    if (await isDeletedAccount(database, identity.id)) return 'deleted'
    if (!proves(proof, identity)) return 'unknown'
    return (await findAccountId(database, identity.email)) ? 'replaced' : 'lost'
  }

  return {
    proves,
    stateOf,
    /** The values of the `Set-Cookie` headers that give a browser the proof, and that take it away. */
    grant: (identity: Identity) => setCookie(proofOf(identity), PROOF_SECONDS),
    withdraw: () => setCookie('', 0),

    /** The id of the account that had this address, if the proof is for it and the server has lost it. */
    async lostAccountId(proof: Proof, email: string) {
      const [id = ''] = (proof ?? '').split('.')
      const isLost = proves(proof, { id, email }) && (await stateOf(proof, { id, email })) === 'lost'
      return isLost ? id : undefined
    },
  }
}
