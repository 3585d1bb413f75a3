import { formatBytes } from '#shared/files/format-bytes.ts'
import { ApiError } from '../http/api-error.ts'
import type { Settings } from '../settings.ts'
import { readStoredBytes } from '../store/attachments.ts'
import type { Queryable } from '../store/database.ts'

/** Whose quotas a file counts toward. A reporter's screenshot has no account. */
export type Owners = { trackerId: string; accountId?: string }

const ADVICE = 'Ask whoever runs the server to raise it, or make room by erasing issues that have files.'

/** Why `addedBytes` more would not fit, in words for the user. Undefined if they would. */
export async function findFullQuota(
  database: Queryable,
  { quotas }: Settings,
  { trackerId, accountId }: Owners,
  addedBytes: number,
) {
  const exceeds = async (owner: keyof typeof quotas, id: string) =>
    Number.isFinite(quotas[owner]) &&
    (await readStoredBytes(database, owner, id)) + addedBytes > quotas[owner]

  if (await exceeds('tracker', trackerId))
    return `This would take the tracker’s files over their limit of ${formatBytes(quotas.tracker)}. ${ADVICE}`
  if (accountId && (await exceeds('account', accountId)))
    return `This would take the files that you have uploaded over their limit of ${formatBytes(quotas.account)}. ${ADVICE}`
  return undefined
}

/** The status is 413 because every version of the app then keeps the file, stops sending it and shows the message. */
export const overQuota = (message: string) => new ApiError(413, 'over-quota', message)

export async function requireRoom(...args: Parameters<typeof findFullQuota>) {
  const message = await findFullQuota(...args)
  if (message) throw overQuota(message)
}
