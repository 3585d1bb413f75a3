import { generateRandomString, hashPassword } from 'better-auth/crypto'
import { borrowEmbeddedDatabase } from '../embedded/embedded-database.ts'
import type { Settings } from '../settings.ts'
import { reasonOf, StartupError } from '../startup-error.ts'
import { findAccountId, keepOnlyPassword, savePassword } from '../store/accounts.ts'
import { createPool, transaction } from '../store/database.ts'

/** Gives an account a new random password, and returns it. The server may be running or not. */
export async function resetPassword({ databaseUrl, dataDir }: Settings, email: string): Promise<string> {
  const password = Array.from({ length: 4 }, () => generateRandomString(5, 'a-z')).join('-')
  const hash = await hashPassword(password)
  const database = databaseUrl ? { url: databaseUrl, stop() {} } : await borrowEmbeddedDatabase(dataDir)
  const pool = createPool(database.url)
  try {
    await transaction(pool, async (client) => {
      const accountId = await findAccountId(client, email)
      if (!accountId) throw new StartupError(`No account has the email ${email}.`)
      await savePassword(client, accountId, hash)
      await keepOnlyPassword(client, accountId)
    })
    return password
  } catch (error) {
    if (error instanceof StartupError) throw error
    throw new StartupError(`Cannot use the database (${reasonOf(error)}). Check DATABASE_URL.`)
  } finally {
    await pool.end()
    await database.stop()
  }
}
