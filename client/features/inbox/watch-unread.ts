import type { TrackerIndex } from '#client/store/tracker-index.ts'
import type { Workspace } from '#client/store/workspace.ts'
import { isSettled, sourceOf } from '#client/ui/data/use-sources.ts'
import { inboxOf } from '#shared/inbox/inbox.ts'

/** The page's own first rows get the database and the thread to themselves for this long. */
const HEAD_START_MS = 500
const LONGEST_WAIT_MS = 300

/** Safari has no idle callbacks. */
const whenIdle = (work: () => void) =>
  'requestIdleCallback' in globalThis
    ? requestIdleCallback(work, { timeout: LONGEST_WAIT_MS })
    : setTimeout(work, 50)

/**
 * Reports how many issues are unread, until the returned function is called. It counts between other work, and
 * reads one tracker at a time.
 */
export function watchUnread(workspace: Workspace, report: (count: number) => void): () => void {
  const watched = new Map<Workspace | TrackerIndex, () => void>()
  let isWaiting = true
  let isStopped = false

  function schedule() {
    if (isWaiting) return
    isWaiting = true
    whenIdle(count)
  }

  function count() {
    isWaiting = false
    const { trackers, personal, loaded } = workspace.get()
    if (isStopped || !loaded) return
    const sources = []
    for (const handle of trackers.filter(({ tracker }) => tracker.deletedAt === null)) {
      const index = workspace.index(handle)
      if (!watched.has(index)) watched.set(index, index.subscribe(schedule))
      if (!isSettled(index.get())) return
      sources.push(sourceOf(handle, index.get()))
    }
    report(inboxOf(sources, personal).filter(({ unread }) => unread > 0).length)
  }

  watched.set(workspace, workspace.subscribe(schedule))
  const start = setTimeout(() => whenIdle(count), HEAD_START_MS)
  return () => {
    isStopped = true
    clearTimeout(start)
    for (const stop of watched.values()) stop()
  }
}
