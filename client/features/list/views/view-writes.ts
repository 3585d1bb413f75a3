import type { Reversal } from '#client/store/undo-history.ts'
import type { View } from '#shared/model/view.ts'
import { sameProperty } from '#shared/operations/edit-term.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { VIEW_PROPERTIES } from '#shared/operations/tracker/term-kinds.ts'
import { listingOf } from '../listing.ts'
import type { SavedView, ViewPlace } from './use-views.ts'

export function creating({ shared, trackerId, replica }: ViewPlace, view: View): Reversal {
  const args = { id: view.id, name: view.name, ...listingOf(view) }
  const intent: Intent = shared
    ? { name: 'view.create', trackerId, args }
    : { name: 'personal.create-view', args: { ...args, trackerId } }
  return { replica, intents: [intent] }
}

export function editing(view: SavedView, changes: Partial<View>): Reversal {
  const wanted = { ...view, ...changes }
  const edits = VIEW_PROPERTIES.filter((key) => !sameProperty(view[key], wanted[key])).map((key) => [
    key,
    { base: view[key] ?? null, value: wanted[key] ?? null },
  ])
  const args = { id: view.id, ...Object.fromEntries(edits) }
  const intent: Intent = view.shared
    ? { name: 'view.edit', trackerId: view.trackerId, args }
    : { name: 'personal.edit-view', args }
  return { replica: view.replica, intents: [intent] }
}

/** A view keeps its id from personal to shared and back, so that links to it hold. It arrives before it leaves. */
export function moving(view: SavedView, to: ViewPlace, views: SavedView[]): Reversal[] {
  const former = views.find(({ id, shared }) => id === view.id && shared === to.shared)
  return [
    former ? editing(former, { name: view.name, ...listingOf(view), deleted: false }) : creating(to, view),
    editing(view, { deleted: true }),
  ]
}
