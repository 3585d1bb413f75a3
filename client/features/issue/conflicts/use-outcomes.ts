import { useMemo } from 'react'
import type { Conflict, SlotValue } from '#shared/model/history.ts'
import { type Outcomes, settleText } from '#shared/text/settle-text.ts'

export const useOutcomes = ({ field, base, value: other }: Conflict, current: SlotValue) =>
  useMemo(
    (): Outcomes<SlotValue> =>
      field === 'body'
        ? settleText(base ?? '', current ?? '', other ?? '')
        : { current, other, combined: current },
    [field, base, other, current],
  )
