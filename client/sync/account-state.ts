import { keepUnsentText } from '#client/store/keep-unsent-text.ts'
import type { Replica } from '#client/store/replica.ts'
import { ACCOUNT_ROUTES, accountStateSchema } from '#shared/protocol/accounts.ts'
import { earlierAccounts, forgetEarlierAccount, withDatabaseOf } from './earlier-accounts.ts'
import type { CallServer } from './server-client.ts'
import type { Account } from './session.ts'

export const askAccountState = async (call: CallServer, { id, email }: Account) =>
  (await call(ACCOUNT_ROUTES.state, { body: { id, email }, schema: accountStateSchema })).state

/** Removes the databases of earlier accounts that have been deleted since. Throws if the server cannot be asked. */
export async function dropDeletedAccounts(call: CallServer, device: Replica, shown: Account | null) {
  for (const earlier of earlierAccounts()) {
    if (earlier.id === shown?.id || (await askAccountState(call, earlier)) !== 'deleted') continue
    await withDatabaseOf(earlier, async (replica) => {
      await keepUnsentText(replica, device)
      await replica.destroy()
    })
    forgetEarlierAccount(earlier)
  }
}
