import { useMemo } from 'react'
import type { Conflict, SlotValue } from '#shared/model/history.ts'
import { settleText } from '#shared/text/merge-text.ts'

export type Outcomes = Record<'current' | 'other', SlotValue>

/** What stands if each side is chosen. In a long text, the other side's edits to other lines come along. */
export const useOutcomes = ({ field, base, value: other }: Conflict, current: SlotValue) =>
  useMemo((): Outcomes => {
    if (field !== 'body') return { current, other }
    return {
      current: settleText(base ?? '', current ?? '', other ?? ''),
      other: settleText(base ?? '', other ?? '', current ?? ''),
    }
  }, [field, base, other, current])
