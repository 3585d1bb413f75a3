import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { definePersonalOperation } from '../definition.ts'

/** The higher count wins, so a device that syncs late never makes unread what another has read. */
export const markRead = definePersonalOperation({
  name: 'personal.read',
  role: 'owner',
  unlisted: true,
  args: z.strictObject({ counts: z.record(idSchema, z.int().check(z.gte(0))) }),
  apply(personal, { counts }) {
    const higher = Object.entries(counts).filter(([issueId, count]) => count > (personal.read[issueId] ?? 0))
    return { ...personal, read: { ...personal.read, ...Object.fromEntries(higher) } }
  },
  describe: () => 'Marked issues as read',
})
