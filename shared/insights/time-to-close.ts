import { DAY_MS } from '../model/day.ts'
import type { Summary } from '../model/summary.ts'

/** Never negative, though the device that closed an issue may have had a slow clock. */
export const msToClose = ({ createdAt, closedAt }: Summary) => Math.max(0, (closedAt ?? 0) - createdAt)

/** Whole days, so 0 is within 24 hours. */
export const daysToClose = (summary: Summary) => Math.floor(msToClose(summary) / DAY_MS)
