import { randomUUID } from 'node:crypto'
import pg from 'pg'
import type { Issue } from '#shared/model/issue.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { type ApiTracker, seedTracker, signUpByApi } from '../../e2e/support/api-client.ts'
import { prose } from './prose.ts'

/** A batch holds this many each of creates, edits and comments. */
const THIRD = 200
const BATCHES = 5
const COMMENTS = 5
/** No issue is written twice in a repeat, so every operation costs a whole record. */
const SEEDED = 2 * THIRD * BATCHES

const range = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index)

const creation = (tracker: ApiTracker, number: number) =>
  tracker.intent(number, 'issue.create', { number, title: prose(50), body: prose(900) })

const comment = (tracker: ApiTracker, number: number) =>
  tracker.intent(number, 'comment.add', { commentId: randomUUID(), body: prose(250) })

/**
 * Operations a second, one figure for each repeat. Cairn gets creates, edits and comments in equal parts, over
 * HTTP, on issues of about 3 kB with five comments. PostgreSQL then inserts the very documents that those
 * operations left, in batches of the same size, each committed with the database's own durability. The server
 * must have CAIRN_SIGNUP=open.
 */
export async function measureServerWrites(databaseUrl: string, serverUrl: string, repeats = 5) {
  const api = await signUpByApi(serverUrl, `Writer-${randomUUID()}`)
  const tracker = await seedTracker(api, 0)
  for (const first of range(SEEDED / 100).map((step) => step * 100 + 1)) {
    const typical = (number: number) => [
      creation(tracker, number),
      ...range(COMMENTS).map(() => comment(tracker, number)),
    ]
    await api.push(...range(100, first).flatMap(typical))
  }

  const database = new pg.Client(databaseUrl)
  await database.connect()
  const table = `plain_inserts_${randomUUID().slice(0, 8)}`
  await database.query(`CREATE TABLE ${table} (id uuid PRIMARY KEY, doc jsonb NOT NULL)`)
  const insert = (docs: Issue[]) =>
    database.query(`INSERT INTO ${table} SELECT gen_random_uuid(), jsonb_array_elements($1)`, [
      JSON.stringify(docs),
    ])

  const rates = { cairn: [] as number[], postgres: [] as number[] }
  try {
    let issues = await tracker.issues()
    // The first round only warms both up.
    for (const round of range(repeats + 1)) {
      const batches = range(BATCHES).map((batch) => mixedBatch(tracker, issues, round, batch))
      const cairn = await rateOf(batches, (intents) => api.push(...intents))
      issues = await tracker.issues()
      const byId = new Map(issues.map((issue) => [issue.id, issue]))
      const documents = batches.map((intents) =>
        intents.flatMap((intent) => ('issueId' in intent && byId.get(intent.issueId)) || []),
      )
      const postgres = await rateOf(documents, insert)
      if (round === 0) continue
      rates.cairn.push(cairn)
      rates.postgres.push(postgres)
    }
  } finally {
    await database.query(`DROP TABLE ${table}`).finally(() => database.end())
  }
  return rates
}

function mixedBatch(tracker: ApiTracker, issues: Issue[], round: number, batch: number): Intent[] {
  return range(THIRD, batch * THIRD).flatMap((place) => {
    // The two of a pair swap at each round, so that neither gathers all the comments.
    const edited = issues[2 * place + (round % 2)] as Issue
    const commented = issues[2 * place + 1 - (round % 2)] as Issue
    return [
      creation(tracker, issues.length + place + 1),
      tracker.intent(edited.number, 'issue.edit', { title: { base: edited.title, value: prose(50) } }),
      comment(tracker, commented.number),
    ]
  })
}

async function rateOf<T>(batches: T[][], write: (batch: T[]) => Promise<unknown>) {
  const start = performance.now()
  for (const batch of batches) await write(batch)
  return batches.flat().length / ((performance.now() - start) / 1000)
}
