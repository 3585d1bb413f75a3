import { LRUCache } from 'lru-cache'
import type pg from 'pg'
import { type Summary, summarise } from '#shared/model/summary.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Head } from '#shared/protocol/wire.ts'
import { Turns } from '../fairness/turns.ts'
import { pace } from '../pace.ts'
import { transaction } from '../store/database.ts'
import { readTextlessSince } from '../store/issues.ts'
import { hadHead, readStream } from '../store/streams.ts'

/** A tracker as lists need it, at one head. Its summaries were made without any text, so they hold no mentions. */
export type Outline = Head & { docVersion: number; tracker: Tracker; summaries: Summary[] }

const ISSUES_KEPT = 200_000

/** Only a shortcut: each use checks it against the database, so any process can answer any request. */
const outlines = new LRUCache<string, Outline>({
  maxSize: ISSUES_KEPT,
  sizeCalculation: ({ summaries }) => summaries.length + 100,
  ttl: 10 * 60_000,
  ttlAutopurge: true,
})

const updates = new Turns(1)

/** Lists of one tracker take turns here, so the first builds the outline and the others find it built. */
export const readOutline = (pool: pg.Pool, { id }: Tracker) => updates.run(id, () => updateOutline(pool, id))

/** Reads only the issues that have changed since the last time. */
const updateOutline = (pool: pg.Pool, id: string): Promise<Outline> =>
  transaction(
    pool,
    async (client) => {
      const { doc, ...head } = await readStream(client, id)
      const kept = outlines.get(id)
      const known = kept && (await hadHead(client, { ...head, id }, kept)) ? kept : undefined
      if (known?.version === head.version) return known

      const byId = new Map(known?.summaries.map((summary) => [summary.id, summary]))
      const pause = pace()
      for await (const issue of readTextlessSince(client, id, known?.version ?? 0)) {
        if (issue.purged) byId.delete(issue.id)
        else byId.set(issue.id, summarise(issue))
        await pause()
      }
      const tracker = known?.docVersion === head.docVersion ? known.tracker : (doc as Tracker)
      const outline = { ...head, tracker, summaries: [...byId.values()].sort((a, b) => b.number - a.number) }
      outlines.set(id, outline)
      return outline
    },
    { readOnlySnapshot: true },
  )
