import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { isClosed } from '../../model/tracker.ts'
import { defineTrackerOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { requireTerm } from '../terms.ts'

/** No issue is rewritten: the deleted status names its replacement, and readers follow that (sync rule 10). */
export const deleteStatus = defineTrackerOperation({
  name: 'status.delete',
  role: 'owner',
  args: z.strictObject({ statusId: idSchema, replacementId: idSchema }),
  apply(tracker, { statusId, replacementId }) {
    const status = requireTerm(tracker.statuses, statusId, 'status')
    if (status.id !== statusId) return tracker

    const replacement = requireTerm(tracker.statuses, replacementId, 'status')
    if (replacement === status || isClosed(replacement) !== isClosed(status)) {
      const kind = isClosed(status) ? 'closed' : 'open'
      throw new Refusal('invalid', `Its issues need another ${kind} status to move to.`)
    }
    const replace = (other: typeof status) =>
      other === status ? { ...status, deleted: true, replacedBy: replacement.id } : other
    return { ...tracker, statuses: tracker.statuses.map(replace) }
  },
  describe: () => 'Deleted a status',
})
