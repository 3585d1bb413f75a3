import { useMemo } from 'react'
import { useParams } from 'react-router'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { listOrder } from '#client/ui/list-order.ts'
import type { Summary } from '#shared/model/summary.ts'
import { useWayBack } from './use-way-back.ts'

/** Where the issue in the address stood in the list that led here, with the nearest ones that are still there. */
export function useNeighbours() {
  const { numberOrId } = useParams()
  const handle = useTracker()
  const { summaries } = useIndex(handle)
  const order = useWayBack().cameFromInbox() ? undefined : listOrder(handle.tracker.id)

  return useMemo(() => {
    const wanted = Number(numberOrId)
    const at = order?.findIndex((each) =>
      wanted ? each.number === wanted && !each.provisional : each.id === numberOrId,
    )
    if (!order || at === undefined || at < 0) return undefined

    const trashed = new Set(summaries.filter(({ deletedAt }) => deletedAt !== null).map(({ id }) => id))
    const hasLeft = (listed?: Summary) => listed?.deletedAt === null && trashed.has(listed.id)
    const nearest = (step: number) => {
      let index = at + step
      while (hasLeft(order[index])) index += step
      return order[index]
    }
    return { place: at + 1, count: order.length, previous: nearest(-1), next: nearest(1) }
  }, [order, summaries, numberOrId])
}

export type Neighbours = NonNullable<ReturnType<typeof useNeighbours>>
