import { stringsIn } from '#shared/operations/describe-operation.ts'
import type { Draft } from './database.ts'
import type { Replica } from './replica.ts'

type DraftPlace = Pick<Draft, 'key' | 'trackerId'>

/**
 * Each keystroke goes to localStorage first, because that write is done before the page can close and works
 * when IndexedDB does not. The copy there is dropped as soon as the database has it.
 */
const shadowKey = ({ actor }: Replica, key: string) => `cairn.draft.1.${actor.id}.${key}`

export async function readDraft(replica: Replica, key: string): Promise<unknown> {
  const shadow = tryStorage(() => localStorage.getItem(shadowKey(replica, key)))
  return shadow ? JSON.parse(shadow) : ((await replica.db.drafts.get(key))?.value ?? null)
}

/** A null value removes the draft. */
export async function saveDraft(replica: Replica, place: DraftPlace, value: unknown) {
  const { drafts } = replica.db
  const name = shadowKey(replica, place.key)
  const json = JSON.stringify(value)
  tryStorage(() => {
    localStorage.removeItem(name)
    localStorage.setItem(name, json)
  })
  await replica.write(async () => {
    await (value === null
      ? drafts.delete(place.key)
      : drafts.put({ ...place, savedAt: replica.now(), value }))
  })
  tryStorage(() => localStorage.getItem(name) === json && localStorage.removeItem(name))
}

/** What was typed into a draft: its `title` and `body`, or all of it if it has neither. */
export function draftText({ value }: Draft): string {
  const { title, body } = (value ?? {}) as { title?: unknown; body?: unknown }
  return stringsIn(title === undefined && body === undefined ? value : [title, body])
    .filter(Boolean)
    .join('\n\n')
}

function tryStorage<T>(use: () => T): T | undefined {
  try {
    return use()
  } catch {
    return undefined
  }
}
