import { useEffect, useState } from 'react'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import type { Summary } from '#shared/model/summary.ts'
import type { Tracker } from '#shared/model/tracker.ts'

const SHOWN = 10

type Recent = { tracker: Tracker; issue: Summary }

/** The issues that changed last, across trackers. Undefined until every tracker has been read. */
export function useRecentIssues(trackers: TrackerHandle[]): Recent[] | undefined {
  const workspace = useWorkspace()
  const [recent, setRecent] = useState<Recent[]>()
  useEffect(() => {
    const sources = trackers.map((handle) => ({ tracker: handle.tracker, index: workspace.index(handle) }))
    function update() {
      const states = sources.map(({ tracker, index }) => ({ tracker, ...index.get() }))
      if (states.every(({ loaded, error }) => loaded || error)) setRecent(latest(states))
    }
    update()
    const stops = sources.map(({ index }) => index.subscribe(update))
    return () => {
      for (const stop of stops) stop()
    }
  }, [workspace, trackers])
  return recent
}

/** One pass, with no sorting of the whole. */
function latest(sources: { tracker: Tracker; summaries: readonly Summary[] }[]): Recent[] {
  const kept: Recent[] = []
  for (const { tracker, summaries } of sources) {
    for (const issue of summaries) {
      if (issue.deletedAt !== null || issue.updatedAt <= (kept[SHOWN - 1]?.issue.updatedAt ?? -1)) continue
      kept.push({ tracker, issue })
      kept.sort((a, b) => b.issue.updatedAt - a.issue.updatedAt).splice(SHOWN)
    }
  }
  return kept
}
