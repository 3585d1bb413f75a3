import { openReplica, type Replica } from '#client/store/replica.ts'
import { takeOver, trackerNames } from '#client/store/take-over.ts'
import { readSetting, writeSetting } from './device-settings.ts'
import type { Account } from './session.ts'

const earlierAccounts = () => readSetting<Account[]>('earlier-accounts') ?? []

/** Its database stays, with any unsynced work, for when it signs in again. */
export function rememberEarlierAccount(account: Account) {
  writeSetting('earlier-accounts', [...earlierAccounts().filter(({ id }) => id !== account.id), account])
}

/** The same email under another id means that the server lost the account, and its owner has made it again. */
const predecessorsOf = ({ id, email }: Account) =>
  earlierAccounts().filter((earlier) => earlier.email === email && earlier.id !== id)

export async function readStrandedTrackers(account: Account): Promise<string[]> {
  const names = []
  for (const replica of predecessorsOf(account).map(openReplica)) {
    names.push(...(await trackerNames(replica).finally(() => replica.close())))
  }
  return names
}

export async function uploadStrandedTrackers(account: Account, replica: Replica) {
  for (const earlier of predecessorsOf(account)) {
    await takeOver(openReplica(earlier), replica)
    writeSetting(
      'earlier-accounts',
      earlierAccounts().filter(({ id }) => id !== earlier.id),
    )
  }
}
