import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import type { Personal } from '../../model/personal.ts'
import { definePersonalOperation } from '../definition.ts'

/** The higher count wins, so a device that syncs late never makes unread what another has read. */
export const markRead = definePersonalOperation({
  name: 'personal.read',
  role: 'owner',
  unlisted: true,
  args: z.strictObject({ counts: z.record(idSchema, z.int().check(z.gte(0))) }),
  apply: (personal, { counts }) => ({ ...personal, read: higherCounts(personal.read, counts) }),
  describe: () => 'Marked issues as read',
})

export function higherCounts(read: Personal['read'], counts: Personal['read']) {
  const higher = Object.entries(counts).filter(([issueId, count]) => count > (read[issueId] ?? 0))
  return { ...read, ...Object.fromEntries(higher) }
}
