import type { Replica } from '#client/store/replica.ts'

/** Leaves a device's copies as an app that knows nothing of seals would have stored them. */
export async function dropSeals({ db }: Replica) {
  for (const table of ['trackers', 'personal', 'issues'])
    await db.table(table).toCollection().modify({ sealed: undefined })
}
