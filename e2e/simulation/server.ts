import { transaction } from '#server/store/database.ts'
import { applyBatch } from '#server/sync/apply-batch.ts'
import { createTestApp } from '#server/testing/test-app.ts'
import { createTestDatabase } from '#server/testing/test-database.ts'
import type { Doc } from '#shared/model/doc.ts'
import type { Actor } from '#shared/model/person.ts'
import { type Intent, toOperation } from '#shared/operations/intent.ts'

const TABLES = ['streams', 'heads', 'members', 'issues', 'receipts', 'changes', 'renumberings', 'attachments']

type Receipt = { id: string; streamId: string; targetId: string; status: string; version: number }

export type Server = Awaited<ReturnType<typeof startServer>>
export type Account = Actor & { cookie: string }

/** The real server on real PostgreSQL, called without a port. One serves many runs, emptied between them. */
export async function startServer() {
  const database = await createTestDatabase()
  const { pool } = database
  let running = await createTestApp({}, database)

  /** Ids decide the order of streams in a pull, so they must be the same in every run. */
  async function signUp(name: string, index: number): Promise<Account> {
    const { account, cookie } = await running.signUp(name)
    const id = `${index + 1}${'0'.repeat(7)}-0000-4000-8000-${'0'.repeat(12)}`
    await pool.query(
      `WITH a AS (UPDATE account SET "userId" = $2 WHERE "userId" = $1),
            s AS (UPDATE session SET "userId" = $2 WHERE "userId" = $1)
       UPDATE "user" SET id = $2 WHERE id = $1`,
      [account.id, id],
    )
    return { id, name, cookie }
  }
  const accounts: Account[] = []
  for (const name of ['Ash', 'Birch', 'Cedar']) accounts.push(await signUp(name, accounts.length))

  async function backUp() {
    const tables = TABLES.map(
      (table) => `(SELECT coalesce(json_agg(t), '[]')::text FROM ${table} t) AS ${table}`,
    )
    return (await pool.query(`SELECT ${tables.join()}`)).rows[0] as Record<string, string>
  }

  const restore = (backup: Record<string, string>) =>
    transaction(pool, async (client) => {
      for (const table of TABLES) {
        await client.query(`DELETE FROM ${table}`)
        const rows = backup[table] ?? '[]'
        await client.query(`INSERT INTO ${table} SELECT * FROM json_populate_recordset(null::${table}, $1)`, [
          rows,
        ])
      }
    })

  const post = async (account: Account, path: string, body: string) =>
    running.app.request(path, {
      method: 'POST',
      body,
      headers: { 'Content-Type': 'application/json', Cookie: account.cookie },
    })

  const fetchAs = (account: Account) => async (request: Request) => {
    request.headers.set('Cookie', account.cookie)
    return running.app.fetch(request)
  }

  /**
   * Starts each piece of work while the ones before it have read the database but cannot write yet. That is
   * the worst moment for them to overlap, and unlike a real race it comes out the same every time.
   */
  async function overlap<T>(works: (() => Promise<T>)[]): Promise<T[]> {
    const results: Promise<T>[] = []
    await transaction(pool, async (client) => {
      await client.query('LOCK receipts IN EXCLUSIVE MODE')
      let ended = 0
      for (const work of works) {
        results.push(work().finally(() => ended++))
        while (ended + (await countBlocked()) < results.length);
      }
    })
    return Promise.all(results)
  }

  async function countBlocked() {
    const { rowCount } = await pool.query(
      `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`,
    )
    return rowCount ?? 0
  }

  /** Runs one of the server's own operations, as its routes do. Returns whether it applied. */
  async function act(actor: Actor, intent: Intent, id: string) {
    const operation = toOperation(intent, { id, at: Date.now(), actorId: actor.id })
    const batch = { streamId: operation.streamId, actor, operations: [operation], trusted: true }
    const [verdict] = await transaction(pool, (client) => applyBatch(client, batch))
    return verdict?.status === 'applied'
  }

  async function readAll() {
    const docs = await pool.query<{ streamId: string; doc: Doc }>(
      'SELECT id AS "streamId", doc FROM streams UNION ALL SELECT stream_id, doc FROM issues',
    )
    const receipts = await pool.query<Receipt>(
      `SELECT id, stream_id AS "streamId", target_id AS "targetId", verdict->>'status' AS status,
              (verdict->>'version')::bigint AS version FROM receipts`,
    )
    return {
      records: docs.rows,
      applied: receipts.rows.filter(({ status }) => status === 'applied'),
      verdicts: new Map<string, string>(receipts.rows.map(({ id, status }) => [id, status])),
    }
  }

  return {
    accounts,
    pool,
    post,
    fetchAs,
    overlap,
    act,
    backUp,
    restore,
    readAll,
    empty: () => restore({}),
    async restart() {
      await running.close()
      running = await createTestApp({}, database)
    },
    async stop() {
      await running.close()
      await database.drop()
    },
  }
}
