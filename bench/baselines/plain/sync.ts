import type { IssueRecord, RecordPage } from '../records.ts'
import { db } from './database.ts'

async function call(path: string, init?: RequestInit) {
  const response = await fetch(path, init)
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`)
  return response
}

const fetchPage = async (below: number): Promise<RecordPage> =>
  (await call(`/api/issues?below=${below}`)).json()

/** One transaction for each page, while the next is fetched. Returns how many issues there are. */
export async function copyAll() {
  let copied = 0
  for (let next: Promise<RecordPage> | undefined = fetchPage(0); next; ) {
    const page: RecordPage = await next
    next = page.below === null ? undefined : fetchPage(page.below)
    await db.transaction('rw', db.issues, db.comments, () =>
      Promise.all([db.issues.bulkPut(page.issues), db.comments.bulkPut(page.comments)]),
    )
    copied += page.issues.length
  }
  return copied
}

export const change = (issues: IssueRecord[], patch: Partial<IssueRecord>) =>
  db.transaction('rw', db.issues, db.outbox, async () => {
    await db.issues.bulkPut(issues.map((issue) => ({ ...issue, ...patch })))
    await db.outbox.bulkAdd(issues.map(({ number }) => ({ number, patch })))
  })

/** One POST for each change, in order. A change leaves the outbox once the server has it. */
export async function sendAll() {
  for (const { seq = 0, number, patch } of await db.outbox.toArray()) {
    await call(`/api/issues/${number}`, { method: 'POST', body: JSON.stringify(patch) })
    await db.outbox.delete(seq)
  }
}
