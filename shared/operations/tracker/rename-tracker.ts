import { nameSchema } from '../../model/fields.ts'
import { defineTrackerOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { changeOf } from '../slot.ts'

export const renameTracker = defineTrackerOperation({
  name: 'tracker.rename',
  role: 'owner',
  args: changeOf(nameSchema),
  apply(tracker, { base, value }) {
    if (tracker.name === value) return tracker
    if (tracker.name === base) {
      return { ...tracker, name: value, formerNames: [...(tracker.formerNames ?? []), base] }
    }
    throw new Refusal('changed', 'The tracker was given another name first. Retry to use yours.')
  },
  describe: () => 'Renamed the tracker',
  typed: ({ value }) => [value],
  retry: ({ value }, tracker) => ({ base: tracker.name, value }),
})
