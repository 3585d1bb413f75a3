import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { newId } from '#shared/operations/testing/desk.ts'
import { unsentRecords } from './archive/unsent-records.ts'
import { createIssue, createTracker } from './create.ts'
import { addDraft, draftText, readDrafts } from './drafts.ts'
import { eraseFromLog } from './erase.ts'
import { moveTracker } from './move-tracker.ts'
import { Replica } from './replica.ts'
import { writeShadowDraft } from './shadow-drafts.ts'
import { TabDraft } from './tab-drafts.ts'
import { countUnsyncedWork, listDrafts } from './unsynced-work.ts'

async function setUp() {
  let time = 0
  const dexie = { indexedDB: new IDBFactory(), IDBKeyRange }
  const replica = new Replica(LOCAL_PERSON, { now: () => ++time, newId, dexie })
  const trackerId = await createTracker(replica, 'Garden')
  const { id: issueId } = await createIssue(replica, trackerId, { title: 'Weed the beds' })
  const form = `issue/${issueId}/comment`
  const openTabs = new Set<string>()
  function openTab(id: string, name = form) {
    openTabs.add(id)
    return new TabDraft(replica, { id, isOpen: async (other) => openTabs.has(other) }, trackerId, name)
  }
  const texts = async () => (await readDrafts(replica)).map(draftText).sort()
  const find = async (text: string) => (await readDrafts(replica)).find((draft) => draftText(draft) === text)
  return { replica, trackerId, issueId, form, openTab, openTabs, texts, find }
}

describe('two open tabs', () => {
  test('each keeps its own text in one form', async () => {
    const { openTab } = await setUp()
    await openTab('a').save({ body: 'From A' })
    await openTab('b').save({ body: 'From B' })
    expect(await openTab('a').open()).toEqual({ body: 'From A' })
    expect(await openTab('b').open()).toEqual({ body: 'From B' })
  })

  test('one sees the other’s draft, but neither clearing nor posting over it erases it', async () => {
    const { openTab, texts } = await setUp()
    await openTab('a').save({ body: 'From A' })
    const b = openTab('b')
    expect(await b.open()).toEqual({ body: 'From A' })
    await b.save(null)
    await b.save({ body: 'From B' })
    await b.finish({ body: 'From B' })
    expect(await texts()).toEqual(['From A'])
  })

  test('a draft that the other tab posts unchanged is gone from both', async () => {
    const { openTab, texts } = await setUp()
    await openTab('a').save({ body: 'From A' })
    const b = openTab('b')
    await b.finish(await b.open())
    expect(await texts()).toEqual([])
  })

  test.each([
    ['Half, and the rest', []],
    ['First, Half', []],
    ['Halfway there', ['Half']],
  ])('posting “%s” over a copy of “Half” leaves %j', async (body, left) => {
    const { openTab, texts } = await setUp()
    await openTab('a').save({ body: 'Half' })
    const b = openTab('b')
    await b.open()
    await b.finish({ body })
    expect(await texts()).toEqual(left)
  })

  test('a draft stays if it has changed since it was copied, or was never copied', async () => {
    const { openTab, texts } = await setUp()
    const [a, b, c] = [openTab('a'), openTab('b'), openTab('c')]
    await c.open()
    await a.save({ body: 'Half a' })
    await b.open()
    await a.save({ body: 'Half' })
    for (const tab of [b, c]) await tab.finish({ body: 'Half a thought' })
    expect(await texts()).toEqual(['Half'])
  })
})

describe('a closed tab’s draft', () => {
  test('goes to the next tab that opens its form, the newest first', async () => {
    const { openTab, openTabs, texts, find } = await setUp()
    await openTab('a').save({ body: 'Older' })
    await openTab('b').save({ body: 'Newer' })
    openTabs.clear()
    const c = openTab('c')
    expect(await c.open()).toEqual({ body: 'Newer' })
    await c.save({ body: 'Newer, and longer' })
    await expect.poll(texts).toEqual(['Newer, and longer', 'Older'])
    expect(c.owns(await find('Older'))).toBe(false)
  })

  test('stays where it is if the form was typed in while it was being read', async () => {
    const { openTab, openTabs, texts } = await setUp()
    await openTab('a').save({ body: 'From A' })
    openTabs.clear()
    const b = openTab('b')
    await Promise.all([b.open(() => false), b.save({ body: 'From B' })])
    await b.save({ body: 'From B, and more' })
    expect(await texts()).toEqual(['From A', 'From B, and more'])
  })

  test('includes one that was saved before drafts had tabs', async () => {
    const { replica, trackerId, form, openTab, texts } = await setUp()
    await replica.db.drafts.put({
      key: `${trackerId}/${form}`,
      trackerId,
      savedAt: 0,
      value: { body: 'Old' },
    })
    const a = openTab('a')
    expect(await a.open()).toEqual({ body: 'Old' })
    await a.save({ body: 'Old, and new' })
    await expect.poll(texts).toEqual(['Old, and new'])
  })
})

test('opening another draft, or undoing a discard, keeps what the form held', async () => {
  const { openTab, texts, find } = await setUp()
  const a = openTab('a')
  const shown: unknown[] = []
  const stop = a.subscribe((value) => shown.push(value))
  await a.save({ body: 'First' })
  await openTab('b').save({ body: 'Second' })
  await a.bringHere(await find('Second'))
  const undo = await a.discard(await find('Second'))
  await a.save({ body: 'Third' })
  await undo()
  stop()
  expect(shown).toEqual([{ body: 'Second' }, null, { body: 'Second' }])
  expect(await texts()).toEqual(['First', 'Second', 'Third'])
})

test('the draft of an edit of a comment is not taken for that of a new comment', async () => {
  const { openTab, form } = await setUp()
  await openTab('a', `${form}/${newId()}`).save({ body: 'An edit' })
  expect(await openTab('a').open()).toBeNull()
})

test('erasing an issue spares every tab’s new comment, and no tab’s edit', async () => {
  const { replica, trackerId, issueId, openTab, texts } = await setUp()
  for (const tab of ['a', 'b']) {
    await openTab(tab).save({ body: `Comment ${tab}` })
    await openTab(tab, `issue/${issueId}/edit`).save({ body: 'A password' })
  }
  await replica.write(() => eraseFromLog(replica.db, trackerId, [{ issueId }], 'confirmed'))
  expect(await texts()).toEqual(['Comment a', 'Comment b'])
})

test('an archive holds every tab’s draft, and adding them twice beside a newer one loses and repeats none', async () => {
  const { replica, trackerId, form, openTab, texts } = await setUp()
  await openTab('a').save({ body: 'From A' })
  await openTab('b').save({ body: 'From B' })
  const lines = []
  for await (const line of unsentRecords(replica, trackerId)) lines.push(line)
  expect(lines.map(({ name }) => name)).toEqual([form, form])

  await openTab('a').save({ body: 'Newer' })
  await openTab('b').save(null)
  for (const { name, value } of [...lines, ...lines]) await addDraft(replica, trackerId, name, value)
  expect(await texts()).toEqual(['From A', 'From B', 'Newer'])
})

test('syncing a tracker takes along the last keystrokes of a tab that closed before they were stored', async () => {
  // Like the real one, it has its items as its own properties.
  const storage: Record<string, string> = Object.create({
    getItem: (key: string) => storage[key] ?? null,
    setItem: (key: string, value: string) => Object.assign(storage, { [key]: value }),
    removeItem: (key: string) => delete storage[key],
  })
  vi.stubGlobal('localStorage', storage)
  onTestFinished(() => void vi.unstubAllGlobals())
  const { replica, trackerId, form, openTab, texts } = await setUp()
  await openTab('a').save({ body: 'Half' })
  writeShadowDraft(replica.actor, `${trackerId}/${form}~a`, JSON.stringify({ body: 'Half, and more' }))

  const dexie = { indexedDB: new IDBFactory(), IDBKeyRange }
  const account = new Replica({ id: newId(), name: 'Ada' }, { now: Date.now, newId, dexie })
  await moveTracker(replica, account, trackerId)
  expect((await readDrafts(account)).map(draftText)).toEqual(['Half, and more'])
  expect(await texts()).toEqual([])
})

test('the drafts that signing out counts are those that are listed, in their author’s words', async () => {
  const { replica, openTab } = await setUp()
  const blank = { id: newId(), name: '', color: '#336699' }
  await openTab('a').save({ body: 'Half a comment' })
  await openTab('a', 'label/new').save({ ...blank, name: 'Half a label', base: blank })
  await openTab('a', 'new-issue').save({ title: '', body: '', statusId: newId(), priority: 'high' })
  expect(await listDrafts(replica)).toMatchObject([
    { form: 'label/new', text: 'Half a label', trackerName: 'Garden' },
    { text: 'Half a comment', issue: { number: 1, title: 'Weed the beds' } },
  ])
  expect((await countUnsyncedWork(replica)).drafts).toBe(2)
})
