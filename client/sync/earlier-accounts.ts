import { readLostTrackers } from '#client/store/lost-trackers.ts'
import { openReplica, type Replica } from '#client/store/replica.ts'
import type { Actor } from '#shared/model/person.ts'
import { readSetting, writeSetting } from './device-settings.ts'
import type { Account } from './session.ts'

/** Accounts that this device showed until another signed in. Their databases are still here. */
export const earlierAccounts = () => readSetting<Account[]>('earlier-accounts') ?? []

const allBut = (account: Actor) => earlierAccounts().filter(({ id }) => id !== account.id)

/** Its database stays, with any unsynced work, for when it signs in again. */
export const rememberEarlierAccount = (account: Account) =>
  writeSetting('earlier-accounts', [...allBut(account), account])

export const forgetEarlierAccount = (account: Actor) => writeSetting('earlier-accounts', allBut(account))

/** The same email under another id means that the server lost the account, and its owner has signed up again. */
export const predecessorsOf = ({ id, email }: Account) =>
  earlierAccounts().filter((earlier) => earlier.email === email && earlier.id !== id)

export async function withDatabaseOf<T>(account: Actor, work: (replica: Replica) => Promise<T>): Promise<T> {
  const replica = openReplica(account)
  return work(replica).finally(() => replica.close())
}

export async function readStrandedTrackers(account: Account) {
  const read = (earlier: Account) =>
    withDatabaseOf(earlier, (replica) => readLostTrackers(replica, { actor: account }))
  return (await Promise.all(predecessorsOf(account).map(read))).flat()
}
