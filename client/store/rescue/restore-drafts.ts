import { addDraft, draftText, formOf } from '../drafts.ts'
import type { Replica } from '../replica.ts'

/** `name` is its place in the tracker. A draft without one is only text. */
export type SavedDraft = { text: string; name?: string; value?: Record<string, unknown> }

/** Leaves out the drafts whose text the device already has, in the same form or in a notice. */
export async function missingDrafts({ db }: Replica, trackerId: string, drafts: SavedDraft[]) {
  const isHere = (each: { trackerId: string }) => each.trackerId === trackerId
  const inForms = await db.drafts.filter(isHere).toArray()
  const inNotices = (await db.notices.filter(isHere).toArray()).flatMap(({ texts = [] }) => texts)
  const isHeld = ({ text, name }: SavedDraft) =>
    inNotices.includes(text) ||
    inForms.some((draft) => draftText(draft) === text && (!name || formOf(draft) === name))
  return drafts.filter((draft) => !draft.text || !isHeld(draft))
}

/** Puts each draft back in its form, beside any that it has. Where the form is unknown or gone, a notice keeps the text. */
export async function restoreDrafts(replica: Replica, trackerId: string, drafts: SavedDraft[]) {
  const hasTracker = (await replica.db.trackers.get(trackerId)) !== undefined
  const homeless: string[] = []
  for (const { text, name, value } of drafts) {
    if (hasTracker && name && value) await addDraft(replica, trackerId, name, value)
    else homeless.push(text)
  }
  await keepTexts(replica, trackerId, homeless)
}

/** Shows imported text that has no other place, until its reader copies or discards it. */
export async function keepTexts(replica: Replica, trackerId: string, texts: string[]) {
  const { db } = replica
  if (!texts.some(Boolean)) return
  await replica.write(async () => {
    const id = `imported/${trackerId}`
    const earlier = (await db.notices.get(id))?.texts ?? []
    const subject = (await db.trackers.get(trackerId))?.doc.name ?? ''
    const all = [...new Set([...earlier, ...texts])].filter(Boolean)
    await db.notices.put({ id, type: 'left', imported: true, trackerId, subject, texts: all })
  })
}
