import { onFirstUse } from '../on-first-use.ts'
import type { Choices } from './choice-list.tsx'
import type { TriggerProps } from './picker.tsx'

/** The value is undefined for several issues that differ. */
export type OnePickerProps<T> = TriggerProps & { value: T | undefined; onChange(value: T): void }

export type SetChange = { add?: string[]; remove?: string[] }

/** A set reports what is added or removed, never the whole, so that two people's changes merge (sync rule 7). */
export type SetPickerProps = TriggerProps &
  Pick<Choices, 'partly'> & { value: readonly string[]; onChange(change: SetChange): void }

export const toggle = (set: readonly string[], id: string): SetChange =>
  set.includes(id) ? { remove: [id] } : { add: [id] }

const collator = onFirstUse(() => new Intl.Collator(undefined, { numeric: true }))

export const byName = (a: { name: string }, b: { name: string }) => collator().compare(a.name, b.name)
