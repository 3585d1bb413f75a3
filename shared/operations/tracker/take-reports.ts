import * as z from 'zod/mini'
import { defineTrackerOperation } from '../definition.ts'

export const takeReports = defineTrackerOperation({
  name: 'tracker.take-reports',
  role: 'owner',
  args: z.strictObject({ on: z.boolean() }),
  apply: (tracker, { on }) => ({ ...tracker, takesReports: on }),
  describe: ({ on }) => `Turned the public report form ${on ? 'on' : 'off'}`,
})
