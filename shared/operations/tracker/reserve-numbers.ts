import * as z from 'zod/mini'
import { numberSchema } from '../../model/fields.ts'
import { defineTrackerOperation } from '../definition.ts'

/** Goes ahead of many numbered issues, so that nobody who creates an issue meanwhile takes one of their numbers. */
export const reserveNumbers = defineTrackerOperation({
  name: 'tracker.reserve-numbers',
  role: 'owner',
  args: z.strictObject({ upTo: numberSchema }),
  apply: (tracker, { upTo }) =>
    upTo > tracker.reservedNumber ? { ...tracker, reservedNumber: upTo } : tracker,
  describe: ({ upTo }) => `Reserved the numbers up to #${upTo}`,
})
