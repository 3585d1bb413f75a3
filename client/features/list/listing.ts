import { type Display, readDisplay } from '#client/ui/display.ts'
import { trackerPath } from '#client/ui/paths.ts'
import type { View } from '#shared/model/view.ts'
import { sameProperty } from '#shared/operations/edit-term.ts'

export const DEFAULT_FILTER = 'is:open'

/** Which issues are shown, and how: what an address holds, and what a view saves. */
export type Listing = Display & { query: string }

export const DEFAULT_LISTING: Listing = { query: DEFAULT_FILTER, layout: 'list' }

const PARTS = ['query', 'layout', 'group', 'fieldIds'] as const

export const listingOf = ({ query, layout, group, fieldIds }: Listing): Listing => ({
  query,
  layout,
  group,
  fieldIds: fieldIds?.length ? fieldIds : undefined,
})

const isSame = (a: Listing, b: Listing) => PARTS.every((part) => sameProperty(a[part], b[part]))

/** Spaces around the filter are no difference worth saving. */
export const differs = (a: Listing, b: Listing) =>
  !isSame({ ...a, query: a.query.trim() }, { ...b, query: b.query.trim() })

/** An address that names a view and no filter stands for the view as it is saved, so a bookmark follows its updates. */
export function readListing(params: URLSearchParams, view: View | undefined): Listing {
  const query = params.get('q')
  return view && query === null ? listingOf(view) : { query: query ?? DEFAULT_FILTER, ...readDisplay(params) }
}

export function listingPath(trackerId: string, listing: Listing, view: View | undefined) {
  if (!view)
    return trackerPath(trackerId, listing.query === DEFAULT_FILTER ? undefined : listing.query, listing)
  return isSame(listing, view)
    ? trackerPath(trackerId, undefined, { viewId: view.id })
    : trackerPath(trackerId, listing.query, { ...listing, viewId: view.id })
}
