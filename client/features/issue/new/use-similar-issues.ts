import { useEffect, useState } from 'react'
import type { TrackerIndex } from '#client/store/tracker-index.ts'
import { useObservable, useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import type { Summary } from '#shared/model/summary.ts'
import { TitleIndex } from '#shared/similar/title-index.ts'

const PAUSE_MS = 200
const SLICE_MS = 6
const ISSUES_PER_LOOK = 100

/** The words of a tracker's titles outlive the form, along with the summaries that they were last read from. */
const kept = new WeakMap<TrackerIndex, { titles: TitleIndex<Summary>; source?: readonly Summary[] }>()

/** Titles are read in slices too short to delay a key, and compared in a pause of the typing. */
export function useSimilarIssues(title: string): Summary[] {
  const index = useWorkspace().index(useTracker())
  const { summaries, loaded } = useObservable(index)
  const [ready, setReady] = useState<{ titles: TitleIndex<Summary> }>()
  const [similar, setSimilar] = useState<Summary[]>([])

  useEffect(() => {
    if (!loaded) return
    const known = kept.get(index) ?? { titles: new TitleIndex<Summary>() }
    kept.set(index, known)
    const steps = known.source === summaries ? [].values() : known.titles.update(summaries, ISSUES_PER_LOOK)
    known.source = undefined

    function readSome() {
      for (const until = performance.now() + SLICE_MS; !steps.next().done; ) {
        if (performance.now() < until) continue
        timer = setTimeout(readSome)
        return
      }
      known.source = summaries
      setReady({ titles: known.titles })
    }
    let timer = setTimeout(readSome)
    return () => clearTimeout(timer)
  }, [index, summaries, loaded])

  useEffect(() => {
    const timer = setTimeout(() => setSimilar(ready?.titles.similarTo(title) ?? []), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [ready, title])

  return similar
}
