import { isId } from '#shared/model/fields.ts'
import { GROUPINGS, LAYOUTS, type View } from '#shared/model/view.ts'
import { oneOf } from '#shared/query/qualifiers.ts'

/** How a tracker's issues are shown. It is kept in the address, beside the filter. */
export type Display = Pick<View, 'layout' | 'group' | 'fieldIds'>

export const readDisplay = (params: URLSearchParams): Display => ({
  layout: oneOf(LAYOUTS, params.get('layout') ?? '') ?? 'list',
  group: oneOf(GROUPINGS, params.get('group') ?? ''),
  fieldIds: params.get('fields')?.split(',').filter(isId),
})
