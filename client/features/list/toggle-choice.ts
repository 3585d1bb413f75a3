import { clearValues, isSelected, selectedState, setState, toggleValue } from '#shared/query/edit-query.ts'
import { readyToExtend } from '#shared/query/outline.ts'
import type { FilterChoice } from './filter-choices.tsx'

/** Ticks or unticks a choice. Ticking one takes out whatever would leave it with nothing to match. */
export function toggleChoice(text: string, { qualifier, value, state }: FilterChoice): string {
  if (isSelected(text, qualifier, value)) return toggleValue(text, qualifier, value)

  // `no:label,assignee` would mean either, where two menus together mean both.
  if (qualifier === 'no') return addCondition(clearValues(text, value), qualifier, value)

  const allowed = isSelected(text, 'no', qualifier) ? toggleValue(text, 'no', qualifier) : text
  const inOtherState = state && ![state, 'all'].includes(selectedState(allowed))
  return toggleValue(inOtherState ? setState(allowed, 'all') : allowed, qualifier, value)
}

const addCondition = (text: string, qualifier: string, value: string) =>
  `${readyToExtend(text)} ${qualifier}:${value}`.trimStart()
