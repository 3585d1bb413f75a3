import { v4 as uuid } from 'uuid'
import { draftKey, splitDraftKey } from '#client/store/draft-key.ts'
import { thisTab } from '#client/store/this-tab.ts'
import { tryStorage } from '#client/store/try-storage.ts'
import { screenshots } from './shelves.ts'

/** What one tab has put in one form. `screenshotId` names a picture on the `screenshots` shelf. */
export type Draft = { text?: string; name?: string; email?: string; screenshotId?: string }

/** A draft that is not this tab's. */
export type OtherDraft = { key: string; draft: Draft }

const PREFIX = 'cairn.1.report-draft/'

/** A form is named by its tracker's id, or for an answer by the report's token. */
const keyOf = (form: string, tabId = thisTab().id) => draftKey(PREFIX + form, tabId)

/** Where storage is blocked or full, a draft lasts as long as the page. */
const unstored = new Map<string, Draft>()

const read = (key: string): Draft =>
  unstored.get(key) ?? tryStorage(() => JSON.parse(localStorage.getItem(key) ?? '{}')) ?? {}

const isEmpty = (draft: Draft) => !Object.values(draft).some(Boolean)

/** False if the draft is only in memory. */
function write(key: string, draft: Draft) {
  unstored.delete(key)
  try {
    if (isEmpty(draft)) localStorage.removeItem(key)
    else localStorage.setItem(key, JSON.stringify(draft))
    return true
  } catch {
    unstored.set(key, draft)
    return false
  }
}

export const readDraft = (form: string) => read(keyOf(form))

export const changeDraft = (form: string, changes: Draft) =>
  write(keyOf(form), { ...readDraft(form), ...changes })

/** Puts text back without overwriting what has been typed since. */
export const addToDraft = (form: string, text: string) =>
  changeDraft(form, { text: `${text}\n\n${readDraft(form).text ?? ''}`.trim() })

/** Replaces the picture of this tab's draft, or removes it. */
export async function setScreenshot(form: string, picture: string | undefined) {
  const id = picture && uuid()
  if (id) await screenshots.put({ id, picture })
  const former = readDraft(form).screenshotId
  changeDraft(form, { screenshotId: id })
  if (former) await screenshots.remove(former)
}

export async function readScreenshot(form: string) {
  const { screenshotId } = readDraft(form)
  return screenshotId ? (await screenshots.get(screenshotId))?.picture : undefined
}

export async function clearDraft(form: string) {
  const { screenshotId } = readDraft(form)
  write(keyOf(form), {})
  if (screenshotId) await screenshots.remove(screenshotId)
}

export function readOtherDrafts(form: string): OtherDraft[] {
  const keys = new Set([...(tryStorage(() => Object.keys(localStorage)) ?? []), ...unstored.keys()])
  return [...keys]
    .filter((key) => key.startsWith(keyOf(form, '')) && key !== keyOf(form))
    .map((key) => ({ key, draft: read(key) }))
    .filter(({ draft }) => !isEmpty(draft))
}

/** Makes another draft this tab's. The one that this tab had is kept, under an id that no tab has. */
export function bringHere(form: string, key: string) {
  const draft = read(key)
  write(keyOf(form, uuid()), readDraft(form))
  if (write(keyOf(form), draft)) write(key, {})
}

/** If this tab has no draft of the form, it takes over one that a closed tab left. True if it did. */
export async function adoptDraft(form: string) {
  await convertEarlierDraft(form)
  for (const { key } of readOtherDrafts(form)) {
    if ((await thisTab().isOpen(splitDraftKey(key).tabId)) || !isEmpty(readDraft(form))) continue
    bringHere(form, key)
    return true
  }
  return false
}

/** Earlier versions had one draft for all tabs: a key for each field, and a picture under the tracker's id. */
async function convertEarlierDraft(form: string) {
  const keys = ['text', 'answer', 'name', 'email'].map((part) => `${PREFIX}${form}/${part}`)
  const picture = (await screenshots.get(form))?.picture
  const screenshotId = picture && uuid()
  if (screenshotId) await screenshots.put({ id: screenshotId, picture })
  const [text, answer, name, email] = keys.map(
    (key) => tryStorage(() => localStorage.getItem(key)) ?? undefined,
  )
  if (!write(keyOf(form, uuid()), { text: text ?? answer, name, email, screenshotId })) return
  for (const key of keys) localStorage.removeItem(key)
  if (screenshotId && screenshots.isStored(screenshotId)) await screenshots.remove(form)
}
