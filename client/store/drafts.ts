import { UUID_PATTERN } from '#shared/model/fields.ts'
import { stringsIn } from '#shared/operations/describe-operation.ts'
import type { Draft } from './database.ts'
import { draftKey, splitDraftKey } from './draft-key.ts'
import type { Replica } from './replica.ts'
import { readShadowDraft, readShadowDrafts, writeShadowDraft } from './shadow-drafts.ts'

const ID = new RegExp(`^${UUID_PATTERN}$`)

/** Where a draft was typed: its tracker's id, a slash and the name of the form. */
export const placeOf = ({ key }: Pick<Draft, 'key'>) => splitDraftKey(key).place

/** The name of a draft's form within its tracker, such as `new-issue` or `issue/<id>/comment`. */
export const formOf = (draft: Draft) => placeOf(draft).slice(draft.trackerId.length + 1)

export const isSameValue = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/** The drafts of all tabs whose keys start like this, newest first, with the keystrokes that the database lacks. */
export async function readDrafts(replica: Replica, keyPrefix = ''): Promise<Draft[]> {
  // A shadow is dropped once the database has it, so one that is read after the database could be missed in both.
  const shadows = readShadowDrafts(replica.actor, keyPrefix)
  const stored = await replica.db.drafts.where('key').startsWith(keyPrefix).toArray()
  const drafts = new Map(stored.map((draft) => [draft.key, draft]))
  for (const [key, json] of shadows) {
    const [trackerId = '', form] = key.split('/')
    if (form) drafts.set(key, { key, trackerId, savedAt: replica.now(), value: JSON.parse(json) })
  }
  return [...drafts.values()].filter(({ value }) => value !== null).sort((a, b) => b.savedAt - a.savedAt)
}

export const readDraftsAt = async (replica: Replica, place: string) =>
  (await readDrafts(replica, place)).filter((draft) => placeOf(draft) === place)

/** The value of the newest draft at a place, whichever tab it belongs to, or null. */
export const readDraft = async (replica: Replica, place: string): Promise<unknown> =>
  (await readDraftsAt(replica, place))[0]?.value ?? null

export const hasDrafts = async (replica: Replica, keyPrefix: string) =>
  (await readDrafts(replica, keyPrefix)).length > 0

/** A null value removes the draft. */
export async function saveDraft(
  replica: Replica,
  { key, trackerId, savedAt = replica.now() }: Pick<Draft, 'key' | 'trackerId'> & { savedAt?: number },
  value: unknown,
) {
  const { db, actor } = replica
  const json = JSON.stringify(value)
  writeShadowDraft(actor, key, json)
  await replica.write(async () => {
    await (value === null ? db.drafts.delete(key) : db.drafts.put({ key, trackerId, savedAt, value }))
  })
  if (readShadowDraft(actor, key) === json) writeShadowDraft(actor, key, null)
}

/** Puts in the database the keystrokes that it lacks, as a tab leaves when it closes. Call it before copying a tracker. */
export async function storeShadowDrafts(replica: Replica, trackerId: string) {
  for (const [key] of readShadowDrafts(replica.actor, `${trackerId}/`)) {
    // It is read again, since an open tab may have typed on while the one before was saved.
    const json = readShadowDraft(replica.actor, key)
    if (json) await saveDraft(replica, { key, trackerId }, JSON.parse(json))
  }
}

/** Adds a draft that belongs to no tab beside those of its form, unless one of them is the same. */
export async function addDraft(replica: Replica, trackerId: string, form: string, value: unknown) {
  const place = `${trackerId}/${form}`
  const drafts = await readDraftsAt(replica, place)
  if (drafts.some((draft) => isSameValue(draft.value, value))) return
  const key = drafts.length > 0 ? draftKey(place, replica.newId()) : place
  // It counts as the oldest, so that the form still opens with the draft that it had.
  const savedAt = (drafts.at(-1)?.savedAt ?? replica.now()) - 1
  await saveDraft(replica, { key, trackerId, savedAt }, value)
}

/** The words in a draft, without the ids and colours beside them, or the text that an edit started from. */
export function draftText({ value }: Pick<Draft, 'value'>): string {
  const { name, title, body, description, fields } = (value ?? {}) as Record<string, unknown>
  const known = stringsIn([name, title, body, description, fields])
  return (known.length > 0 ? known : stringsIn(value)).filter((text) => text && !ID.test(text)).join('\n\n')
}
