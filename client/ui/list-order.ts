import { useLayoutEffect } from 'react'
import { NavigationType, useNavigationType } from 'react-router'
import type { Summary } from '#shared/model/summary.ts'

const orders = new Map<string, Summary[]>()
const lastSteps = new Map<string, { issue: Summary; order: Summary[] }>()

/** Give each issue once, in the order in which they are shown. */
export function rememberListOrder(trackerId: string, issues: Summary[]) {
  orders.set(trackerId, issues)
}

/** A tracker's issues as its list or board last showed them in this tab. They may have changed since. */
export const listOrder = (trackerId: string): Summary[] | undefined => orders.get(trackerId)

/** An issue's page has moved on to another issue of `listOrder`. */
export function rememberStep(trackerId: string, issue: Summary) {
  lastSteps.set(trackerId, { issue, order: listOrder(trackerId) ?? [] })
}

/** On going back to a list or board, shows the issue that was stepped to, or the nearest one if that has left. */
export function useReturnFromIssue(trackerId: string, show: (issueId: string) => unknown) {
  const cameBack = useNavigationType() === NavigationType.Pop
  useLayoutEffect(() => {
    const step = lastSteps.get(trackerId)
    lastSteps.delete(trackerId)
    if (!step || !cameBack) return
    // By then the old place is restored and the new order is remembered, and nothing is painted yet.
    queueMicrotask(() => {
      const shown = new Set(listOrder(trackerId)?.map(({ id }) => id))
      const isShown = ({ id }: Summary) => shown.has(id)
      const { order, issue } = step
      const nearest = order.slice(order.indexOf(issue)).find(isShown) ?? order.findLast(isShown)
      if (nearest) show(nearest.id)
    })
  })
}
