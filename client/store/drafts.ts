import { stringsIn } from '#shared/operations/describe-operation.ts'
import type { Draft } from './database.ts'
import type { Replica } from './replica.ts'
import { readShadowDraft, writeShadowDraft } from './shadow-drafts.ts'

export async function readDraft({ db, actor }: Replica, key: string): Promise<unknown> {
  const shadow = readShadowDraft(actor, key)
  return shadow ? JSON.parse(shadow) : ((await db.drafts.get(key))?.value ?? null)
}

export const hasDrafts = async ({ db }: Replica, keyPrefix: string) =>
  (await db.drafts.where('key').startsWith(keyPrefix).count()) > 0

/** A null value removes the draft. */
export async function saveDraft(replica: Replica, place: Pick<Draft, 'key' | 'trackerId'>, value: unknown) {
  const { db, actor } = replica
  const json = JSON.stringify(value)
  writeShadowDraft(actor, place.key, json)
  await replica.write(async () => {
    await (value === null
      ? db.drafts.delete(place.key)
      : db.drafts.put({ ...place, savedAt: replica.now(), value }))
  })
  if (readShadowDraft(actor, place.key) === json) writeShadowDraft(actor, place.key, null)
}

/** What was typed into a draft: its `title` and `body`, or all of it if it has neither. */
export function draftText({ value }: Pick<Draft, 'value'>): string {
  const { title, body } = (value ?? {}) as { title?: unknown; body?: unknown }
  const typed = title === undefined && body === undefined ? value : [title, body]
  return stringsIn(typed).filter(Boolean).join('\n\n')
}
