import type { Draft } from './database.ts'
import { draftKey, splitDraftKey } from './draft-key.ts'
import { draftText, formOf, isSameValue, readDraftsAt, saveDraft } from './drafts.ts'
import type { Replica } from './replica.ts'
import { readShadowDraft } from './shadow-drafts.ts'
import type { Tab } from './this-tab.ts'

const listeners = new Set<(key: string, value: unknown) => void>()

const FINISHED_CHANNEL = 'cairn.1.finished-drafts'
type Finished = { place: string; tabId: string; values: unknown[] }

const wordsOf = (value: unknown) => draftText({ value }).match(/[\p{L}\p{N}]+|\S/gu) ?? []

/** Whether the later value has every word of the earlier one, in order. */
function continues(later: unknown, earlier: unknown) {
  const wanted = wordsOf(earlier)
  let found = 0
  for (const word of wordsOf(later)) if (word === wanted[found]) found++
  return found === wanted.length
}

/**
 * One tab's draft of one form. Typing writes only to the tab's own draft, so two tabs can hold different text in
 * the same form and neither erases the other's.
 */
export class TabDraft {
  readonly replica: Replica
  readonly place: string
  readonly #tab: Tab
  readonly #own: Pick<Draft, 'key' | 'trackerId'>
  /** The value of the other tab's draft that the form started with a copy of, or null. */
  #copied: unknown = null

  constructor(replica: Replica, tab: Tab, trackerId: string, form: string) {
    this.replica = replica
    this.place = `${trackerId}/${form}`
    this.#tab = tab
    this.#own = { key: draftKey(this.place, tab.id), trackerId }
  }

  /** This tab's draft of the form that another draft was typed in. */
  static beside(replica: Replica, tab: Tab, draft: Draft) {
    return new TabDraft(replica, tab, draft.trackerId, formOf(draft))
  }

  /**
   * What the form starts with, or null. That is this tab's draft; else the newest of a closed tab, which becomes this
   * tab's unless `isWanted` says that the form has closed or been typed in; else a copy of an open tab's.
   */
  async open(isWanted = () => true): Promise<unknown> {
    const drafts = await readDraftsAt(this.replica, this.place)
    const own = drafts.find(({ key }) => key === this.#own.key)
    if (own) return own.value
    for (const draft of drafts) {
      if ((await this.#tab.isOpen(splitDraftKey(draft.key).tabId)) || !isWanted()) continue
      // The form does not wait for the move. If the move fails, the draft is still where it was.
      this.#moveHere(draft).catch(() => {})
      return draft.value
    }
    const copy = drafts[0]?.value ?? null
    if (isWanted()) this.#copied = copy
    return copy
  }

  /** This tab's newest keystrokes, if the database has not taken them. It works when the database cannot be read. */
  readUnstored(): unknown {
    return JSON.parse(readShadowDraft(this.replica.actor, this.#own.key) ?? 'null')
  }

  /** Null removes this tab's draft. */
  save(value: unknown) {
    return saveDraft(this.replica, this.#own, value)
  }

  /**
   * Removes this tab's draft once its value has been saved for good. So that nothing is posted twice, another tab's
   * goes too if it is the very same, or if the form started with a copy of it and all of its words were saved.
   */
  async finish(value: unknown) {
    const values = value && this.#copied && continues(value, this.#copied) ? [value, this.#copied] : [value]
    this.#copied = null
    await this.save(null)
    for (const draft of await this.#readOthers())
      if (values.some((saved) => isSameValue(draft.value, saved))) await saveDraft(this.replica, draft, null)

    const channel = new BroadcastChannel(FINISHED_CHANNEL)
    channel.postMessage({ place: this.place, tabId: this.#tab.id, values } satisfies Finished)
    channel.close()
  }

  /** Reports the values that another tab has just saved from this form, until the returned function is called. */
  onFinishedElsewhere(report: (values: unknown[]) => void) {
    const channel = new BroadcastChannel(FINISHED_CHANNEL)
    channel.onmessage = ({ data: { place, tabId, values } }: MessageEvent<Finished>) => {
      if (place === this.place && tabId !== this.#tab.id) report(values)
    }
    return () => channel.close()
  }

  /** Puts a value in the form, as an undo does. What the form held is kept as another draft. */
  async restore(value: unknown) {
    await this.#setAsideUnless(value)
    this.#tell(value)
    await this.save(value)
  }

  /** Moves another draft into the form, at the user's request. What the form held is kept as another draft. */
  async bringHere(draft: Draft) {
    if (this.owns(draft)) return
    await this.restore(draft.value)
    await saveDraft(this.replica, draft, null)
  }

  /** Removes any tab's draft of this form, at the user's request. Returns a function that undoes this. */
  async discard(draft: Draft) {
    await saveDraft(this.replica, draft, null)
    if (this.owns(draft)) this.#tell(null)
    return () => (this.owns(draft) ? this.restore(draft.value) : this.#keepAside(draft.value, draft.savedAt))
  }

  owns({ key }: Draft) {
    return key === this.#own.key
  }

  /** Reports each value that is put in this tab's form from outside it, until the returned function is called. */
  subscribe(report: (value: unknown) => void) {
    const listener = (key: string, value: unknown) => key === this.#own.key && report(value)
    listeners.add(listener)
    return () => void listeners.delete(listener)
  }

  #tell(value: unknown) {
    for (const listener of listeners) listener(this.#own.key, value)
  }

  async #readOthers() {
    return (await readDraftsAt(this.replica, this.place)).filter((draft) => !this.owns(draft))
  }

  async #moveHere(draft: Draft) {
    await saveDraft(this.replica, { ...this.#own, savedAt: draft.savedAt }, draft.value)
    await saveDraft(this.replica, draft, null)
  }

  async #setAsideUnless(value: unknown) {
    const own = (await readDraftsAt(this.replica, this.place)).find((draft) => this.owns(draft))
    if (own && !isSameValue(own.value, value)) await this.#keepAside(own.value, own.savedAt)
  }

  /** Saves a draft under an id that no tab has. */
  #keepAside(value: unknown, savedAt: number) {
    const key = draftKey(this.place, this.replica.newId())
    return saveDraft(this.replica, { ...this.#own, key, savedAt }, value)
  }
}
