import type { Issue } from '#shared/model/issue.ts'
import { findOriginal } from '#shared/move/find-original.ts'
import { readIssue } from './read-issues.ts'
import type { TrackerHandle } from './workspace.ts'

export type Original = { handle: TrackerHandle; issue: Issue }

/**
 * The originals that moves have left behind a copy, the latest first. `leadsFurther` says that the trail goes on into
 * a tracker which is not on this device.
 */
export async function readOriginals(trackers: TrackerHandle[], copy: Issue) {
  const originals: Original[] = []
  for (let issue = copy; ; ) {
    const place = findOriginal(issue)
    const handle = trackers.find(({ tracker }) => tracker.id === place?.trackerId)
    if (!place || !handle) return { originals, leadsFurther: place !== undefined }
    const original = (await readIssue(handle.replica, place.trackerId, place.numberOrId))?.issue
    if (original?.movedTo?.issueId !== issue.id || originals.some((seen) => seen.issue.id === original.id))
      return { originals, leadsFurther: false }
    originals.push({ handle, issue: original })
    issue = original
  }
}
