import type { BetterAuthOptions } from 'better-auth'
import { APIError } from 'better-auth/api'
import { LIMITS } from '#shared/limits.ts'
import { cleanText } from '#shared/text/clean-text.ts'
import type { Settings } from '../settings.ts'

type UserHooks = NonNullable<BetterAuthOptions['databaseHooks']>['user']

/** Every account passes through here when it is made or changed, whichever way it signs in. */
export function accountHooks(signUp: Settings['signUp']): UserHooks {
  return {
    create: {
      async before(user, request) {
        const isFirst = (await request?.context.internalAdapter.countTotalUsers()) === 0
        if (!isFirst) admitNewcomer(signUp)
        return { data: { ...cleanProfile(user), isAdministrator: isFirst } }
      },
    },
    update: { before: async (changes) => ({ data: cleanProfile(changes) }) },
  }
}

/** The one place that decides who may join a server that already has an account. */
function admitNewcomer(signUp: Settings['signUp']): void {
  if (signUp === 'open') return
  throw new APIError('FORBIDDEN', {
    code: 'INVITATION_REQUIRED',
    message:
      'Joining this server takes an invitation. Ask its administrator, who can also set CAIRN_SIGNUP=open.',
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
