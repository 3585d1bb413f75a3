import type { BetterAuthOptions } from 'better-auth'
import { APIError } from 'better-auth/api'
import type pg from 'pg'
import { LIMITS } from '#shared/limits.ts'
import { cleanText } from '#shared/text/clean-text.ts'
import { findInvitation, INVITATION_COOKIE, LAPSED } from '../members/find-invitation.ts'
import { renameEverywhere } from '../members/memberships.ts'
import type { Settings } from '../settings.ts'
import { type AccountProofs, PROOF_COOKIE } from './account-proof.ts'

type UserHooks = NonNullable<BetterAuthOptions['databaseHooks']>['user']

/** Every account passes through here when it is made or changed, whichever way it signs in. */
export function accountHooks(pool: pg.Pool, signUp: Settings['signUp'], proofs: AccountProofs): UserHooks {
  return {
    create: {
      async before(user, request) {
        const isFirst = (await request?.context.internalAdapter.countTotalUsers()) === 0
        const lostId = await proofs.lostAccountId(request?.getCookie(PROOF_COOKIE), user.email)
        if (!isFirst && !lostId && signUp === 'invite')
          await requireInvitation(pool, request?.getCookie(INVITATION_COOKIE))
        return { data: { ...cleanProfile(user), ...(lostId && { id: lostId }), isAdministrator: isFirst } }
      },
    },
    update: {
      before: async (changes) => ({ data: cleanProfile(changes) }),
      after: (account) => renameEverywhere(pool, account),
    },
  }
}

async function requireInvitation(pool: pg.Pool, token: string | null | undefined) {
  if (token && (await findInvitation(pool, token))) return
  throw new APIError('FORBIDDEN', {
    code: 'INVITATION_REQUIRED',
    message: token
      ? LAPSED
      : 'Joining this server takes an invitation. Ask a tracker’s owner for a link, or its administrator to set CAIRN_SIGNUP=open.',
  })
}

function cleanProfile({ name, image }: { name?: unknown; image?: unknown }) {
  return {
    ...(name !== undefined && { name: cleanName(name) }),
    ...(typeof image === 'string' && { image: cleanText(image) }),
  }
}

function cleanName(given: unknown): string {
  const name = typeof given === 'string' ? cleanText(given).trim() : ''
  if (name && name.length <= LIMITS.nameChars) return name
  throw new APIError('BAD_REQUEST', {
    code: 'INVALID_NAME',
    message: `A name needs between 1 and ${LIMITS.nameChars} characters.`,
  })
}
