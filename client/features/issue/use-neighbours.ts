import { startTransition, useMemo, useOptimistic } from 'react'
import { useNavigate, useParams } from 'react-router'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { listOrder, rememberStep } from '#client/ui/list-order.ts'
import { issuePath } from '#client/ui/paths.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findById, subset } from '#shared/model/summary-list.ts'
import { useWayBack } from './use-way-back.ts'

export type Neighbours = {
  place: number
  count: number
  previous?: Summary
  next?: Summary
  stepTo(issue: Summary): void
}

export const addressOf = ({ id, number, provisional }: Summary) => String(provisional ? id : number)

/** The issue in the address, and where it stood in the list that led here. */
export function useNeighbours(): { numberOrId: string; neighbours?: Neighbours } {
  // The router changes pages in a transition, during which the next key would still reach the last issue.
  const [numberOrId, showAtOnce] = useOptimistic(useParams().numberOrId ?? '')
  const navigate = useNavigate()
  const handle = useTracker()
  const { summaries } = useIndex(handle)
  const order = useWayBack().cameFromInbox() ? undefined : listOrder(handle.tracker.id)
  const at = useMemo(() => (order ? placeIn(order, numberOrId) : -1), [order, numberOrId])
  const around = order && at >= 0 ? lookAround(order, at, summaries) : undefined

  /** It replaces the address, so that Back is still the way to the list. */
  const stepTo = (issue: Summary) =>
    startTransition(() => {
      showAtOnce(addressOf(issue))
      rememberStep(handle.tracker.id, issue)
      navigate(issuePath(handle.tracker.id, issue), { replace: true })
    })

  return { numberOrId, neighbours: around && { ...around, stepTo } }
}

function placeIn(order: Summary[], numberOrId: string) {
  const wanted = Number(numberOrId)
  return order.findIndex(({ id, number, provisional }) =>
    wanted ? number === wanted && !provisional : id === numberOrId,
  )
}

const inTrash = subset(({ deletedAt }) => deletedAt !== null)

/** Passes over those that have gone to the trash since they were listed. */
function lookAround(order: Summary[], at: number, summaries: readonly Summary[]) {
  const hasLeft = (listed?: Summary) => listed?.deletedAt === null && findById(inTrash(summaries), listed.id)
  function nearest(step: number) {
    let index = at + step
    while (hasLeft(order[index])) index += step
    return order[index]
  }
  return { place: at + 1, count: order.length, previous: nearest(-1), next: nearest(1) }
}
