import type { Summary } from '#shared/model/summary.ts'

const orders = new Map<string, Summary[]>()

/** Give each issue once, in the order in which they are shown. */
export function rememberListOrder(trackerId: string, issues: Summary[]) {
  orders.set(trackerId, issues)
}

/** A tracker's issues as its list or board last showed them in this tab. They may have changed since. */
export const listOrder = (trackerId: string): Summary[] | undefined => orders.get(trackerId)
