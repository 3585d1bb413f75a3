import { generateRandomString, hashPassword } from 'better-auth/crypto'
import { type DatabasePlace, withExistingDatabase } from '../commands/with-database.ts'
import { StartupError } from '../startup-error.ts'
import { findAccountId, keepOnlyPassword, savePassword } from '../store/accounts.ts'
import { transaction } from '../store/database.ts'

/** Gives an account a new random password, and returns it. The server may be running or not. */
export async function resetPassword(place: DatabasePlace, email: string): Promise<string> {
  const password = Array.from({ length: 4 }, () => generateRandomString(5, 'a-z')).join('-')
  const hash = await hashPassword(password)
  await withExistingDatabase(place, (pool) =>
    transaction(pool, async (client) => {
      const accountId = await findAccountId(client, email)
      if (!accountId) throw new StartupError(`No account has the email ${email}.`)
      await savePassword(client, accountId, hash)
      await keepOnlyPassword(client, accountId)
    }),
  )
  return password
}
