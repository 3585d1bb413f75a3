import type { Actor } from '#shared/model/person.ts'
import { tryStorage } from './try-storage.ts'

/**
 * Each keystroke of a draft goes to localStorage first, because that write is done before the page can close
 * and works when IndexedDB does not. The copy there is dropped as soon as the database has it.
 */
const prefix = (actor: Actor) => `cairn.1.draft.${actor.id}.`

export const readShadowDraft = (actor: Actor, key: string) =>
  tryStorage(() => localStorage.getItem(prefix(actor) + key))

/** The key and JSON of each one whose key starts like this. */
export const readShadowDrafts = (actor: Actor, keyPrefix: string) =>
  (tryStorage(() => Object.keys(localStorage)) ?? [])
    .filter((stored) => stored.startsWith(prefix(actor) + keyPrefix))
    .flatMap((stored) => {
      const key = stored.slice(prefix(actor).length)
      const json = readShadowDraft(actor, key)
      return json ? [[key, json] as const] : []
    })

export function writeShadowDraft(actor: Actor, key: string, json: string | null) {
  tryStorage(() => {
    localStorage.removeItem(prefix(actor) + key)
    if (json !== null) localStorage.setItem(prefix(actor) + key, json)
  })
}

export function forgetShadowDrafts(actor: Actor) {
  tryStorage(() => {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(prefix(actor))) localStorage.removeItem(key)
  })
}
