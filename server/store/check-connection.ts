import pg from 'pg'
import { hasCode, reasonOf, StartupError } from '../startup-error.ts'

const ANSWER_SECONDS = 5

/** Connects once, so that a database that is not there is reported soon and in plain words. */
export async function checkConnection(connectionString: string): Promise<void> {
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: ANSWER_SECONDS * 1000 })
    client.on('error', () => {})
    await client.connect().finally(() => client.end())
  } catch (error) {
    throw new StartupError(`Cannot connect to the database (${explain(error)}). Check DATABASE_URL.`)
  }
}

function explain(error: unknown): string {
  const reason = reasonOf(error)
  if (hasCode(error, 'ERR_INVALID_URL') || error instanceof URIError)
    return 'its address is malformed; characters such as / and # in a password must be percent-encoded'
  if (reason === 'timeout expired') return `no answer in ${ANSWER_SECONDS} seconds`
  return reason.includes('client password must be') ? 'it asks for a password' : reason
}
