import { useEffect, useState } from 'react'
import { type IssueView, readIssue } from '#client/store/read-issues.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { pointedView } from './read-pointed-issue.ts'
import { addressOf, type Neighbours } from './use-neighbours.ts'

/** Undefined until it has been read. Its neighbours are read with it, so a step to one is drawn at once. */
export function useIssueView(numberOrId: string, neighbours: Neighbours | undefined) {
  const { replica, tracker } = useTracker()
  const [views, setViews] = useState(
    () => new Map<string, IssueView | null | undefined>([[numberOrId, pointedView(tracker.id, numberOrId)]]),
  )
  const [previous, next] = [neighbours?.previous, neighbours?.next].map((issue) => issue && addressOf(issue))

  useEffect(() => {
    const addresses = [numberOrId, previous, next].filter((address) => address !== undefined)
    const read = async (address: string) => [address, await readIssue(replica, tracker.id, address)] as const
    return replica.watch(async () => new Map(await Promise.all(addresses.map(read))), setViews, showError)
  }, [replica, tracker.id, numberOrId, previous, next])

  return views.get(numberOrId)
}
