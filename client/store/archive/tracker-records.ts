import type { TrackerRecord } from '#shared/archive/archive-lines.ts'
import type { Replica } from '../replica.ts'

const ISSUES_PER_READ = 500

/**
 * A tracker as its screens show it. One transaction would hold up every edit, so it is read in batches, each after
 * the settings that it was written under.
 */
export async function* trackerRecords(replica: Replica, trackerId: string): AsyncGenerator<TrackerRecord> {
  const { db } = replica
  let settings = ''
  for (let afterId = ''; ; ) {
    const batch = db.issuesOf(trackerId, afterId).limit(ISSUES_PER_READ)
    const [root, rows] = await replica.read(() => Promise.all([db.trackers.get(trackerId), batch.toArray()]))
    if (!root || root.doc.purged) throw new Error('This tracker is no longer on this device.')
    if (JSON.stringify(root.doc) !== settings) yield { type: 'tracker', tracker: root.doc }
    settings = JSON.stringify(root.doc)

    for (const { doc, syncedAt, base } of rows) {
      yield {
        type: 'issue',
        issue: doc,
        ...(syncedAt === null && { unsynced: true }),
        ...(replica.syncs && base === null && { provisional: true }),
      }
    }
    const last: string | undefined = rows.at(-1)?.id
    if (!last) return
    afterId = last
  }
}
