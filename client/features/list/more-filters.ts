import type { Tracker } from '#shared/model/tracker.ts'
import { isSelected, selectedValues } from '#shared/query/edit-query.ts'
import { fieldQualifiers } from '#shared/query/match-field.ts'

/** What a qualifier's menu shows as ticked: its values, and its absence. */
export const ticked = (text: string, qualifier: string) => [
  ...selectedValues(text, qualifier).map((value) => ({ qualifier, value })),
  ...(isSelected(text, 'no', qualifier) ? [{ qualifier: 'no', value: qualifier }] : []),
]

/** The properties that have no menu of their own in the toolbar, and whether the filter uses each. */
export const moreFilters = (tracker: Tracker, text: string) =>
  [
    { name: 'Priority', qualifier: 'priority' },
    { name: 'Milestone', qualifier: 'milestone' },
    { name: 'Due date', qualifier: 'due' },
    ...fieldQualifiers(tracker).map(({ field, qualifier }) => ({ name: field.name, qualifier })),
  ].map((filter) => ({
    ...filter,
    inUse: ticked(text, filter.qualifier).length > 0,
  }))
