import 'fake-indexeddb/auto'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { expect, test, vi } from 'vitest'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { liveTerms } from '#shared/model/term.ts'
import { newId } from '#shared/operations/testing/desk.ts'
import { INTENTS_PER_COMMIT } from './commit-many.ts'
import { createIssue, createTracker } from './create.ts'
import { readIssues } from './read-issues.ts'
import { Replica } from './replica.ts'
import { StuckStep, UndoHistory } from './undo-history.ts'

async function setUp() {
  const dexie = { indexedDB: new IDBFactory(), IDBKeyRange }
  const replica = new Replica(LOCAL_PERSON, { now: () => 1, newId, dexie })
  const trackerId = await createTracker(replica, 'A')
  const history = new UndoHistory()
  const read = async () => (await replica.db.trackers.get(trackerId)).doc
  const renaming = (base, value) => ({ name: 'tracker.rename', trackerId, args: { base, value } })
  const labelling = (name) => ({
    name: 'label.create',
    trackerId,
    args: { id: newId(), name, color: '#000000' },
  })
  return {
    replica,
    trackerId,
    history,
    renaming,
    labelling,
    rename: (base, value) => history.commit(value, { replica, intents: [renaming(base, value)] }),
    addLabels: (names) => history.commit('Labels', { replica, intents: names.map(labelling) }),
    name: async () => (await read()).name,
    labelCount: async () => liveTerms((await read()).labels).length,
  }
}

const manyNames = Array.from({ length: INTENTS_PER_COMMIT + 2 }, (_, index) => `label ${index}`)

test('undo and redo walk the steps in order, even when nothing waits for the last', async () => {
  const { history, rename, name } = await setUp()
  rename('A', 'B')
  rename('B', 'C')
  const undone = await Promise.all([history.undo(), history.undo(), history.undo()])
  expect(undone.map((step) => step?.label)).toEqual(['C', 'B', undefined])
  expect(await name()).toBe('A')
  await history.redo()
  expect(await name()).toBe('B')
})

test('a new change leaves nothing to redo', async () => {
  const { history, rename, addLabels } = await setUp()
  await rename('A', 'B')
  await history.undo()
  await addLabels(['bug'])
  expect(await history.redo()).toBeUndefined()
})

test('a named step is undone out of turn, and only once', async () => {
  const { history, rename, addLabels, name, labelCount } = await setUp()
  const step = await rename('A', 'B')
  await addLabels(['bug'])
  expect(await Promise.all([history.undo(step), history.undo(step)])).toEqual([step, undefined])
  expect([await name(), await labelCount()]).toEqual(['A', 1])
})

test('a change that changes nothing is no step', async () => {
  const { history, rename } = await setUp()
  await rename('A', 'A')
  expect(await history.undo()).toBeUndefined()
})

test('a step that is refused stays until it is skipped', async () => {
  const { replica, history, renaming, rename, addLabels, name, labelCount } = await setUp()
  await addLabels(['bug'])
  const step = await rename('A', 'B')
  await replica.save([renaming('B', 'Theirs')])

  await expect(history.undo()).rejects.toBeInstanceOf(StuckStep)
  await expect(history.undo()).rejects.toMatchObject({ step })
  history.skip(step)
  await history.undo()
  expect([await name(), await labelCount()]).toEqual(['Theirs', 0])
})

test('an undo that fails halfway goes on from there, and all of it can be redone', async () => {
  const { replica, history, addLabels, labelCount } = await setUp()
  await addLabels(manyNames)
  const real = replica.save.bind(replica)
  const save = vi
    .spyOn(replica, 'save')
    .mockImplementationOnce(real)
    .mockRejectedValueOnce(new Error('Disk full'))

  await expect(history.undo()).rejects.toThrow('Disk full')
  expect(await labelCount()).toBe(INTENTS_PER_COMMIT)
  await history.undo()
  expect(await labelCount()).toBe(0)
  expect(save).toHaveBeenCalledTimes(3)

  await history.redo()
  await history.redo()
  expect(await labelCount()).toBe(manyNames.length)
})

test('what a failed change did save can be undone', async () => {
  const { history, addLabels, labelCount } = await setUp()
  await expect(addLabels([...manyNames, ' '])).rejects.toThrow('A name cannot be empty')
  expect(await labelCount()).toBe(INTENTS_PER_COMMIT)
  await history.undo()
  expect(await labelCount()).toBe(0)
})

test('a long change tells how far it has come', async () => {
  const { replica, history, labelling } = await setUp()
  const intents = Array.from({ length: INTENTS_PER_COMMIT + 1 }, (_, index) => labelling(`Label ${index}`))
  const onSaved = vi.fn()
  await history.commit('Labels', { replica, intents, onSaved })
  expect(onSaved.mock.calls.flat()).toEqual([INTENTS_PER_COMMIT, intents.length])
})

async function setUpIssues() {
  const { replica, trackerId, history } = await setUp()
  const ids = []
  for (const priority of ['none', 'medium'])
    ids.push((await createIssue(replica, trackerId, { title: 'An issue', priority })).id)
  const issues = () => readIssues(replica, trackerId, ids)
  async function setting(field, value, only = ids) {
    return (await readIssues(replica, trackerId, only)).map((issue) => ({
      name: 'issue.edit',
      trackerId,
      issueId: issue.id,
      args: { [field]: { base: issue[field], value } },
    }))
  }
  const set = async (...change) => history.commit('Set', { replica, intents: await setting(...change) })
  return { replica, trackerId, history, ids, issues, setting, set }
}

const AS_CREATED = [
  { priority: 'none', conflicts: [] },
  { priority: 'medium', conflicts: [] },
]

test('undoing the older of two changes to one value restores the old values', async () => {
  const { history, issues, set } = await setUpIssues()
  const older = await set('priority', 'high')
  await set('priority', 'low')
  await history.undo(older)
  expect(await issues()).toMatchObject(AS_CREATED)
})

test('an undo makes no conflict with one’s own change in another tab', async () => {
  const { replica, history, issues, set, setting } = await setUpIssues()
  await set('priority', 'high')
  await replica.save(await setting('priority', 'low'))
  await history.undo()
  expect(await issues()).toMatchObject(AS_CREATED)
})

test('an undo still leaves someone else’s later value in place', async () => {
  const { replica, trackerId, history, ids, issues, set, setting } = await setUpIssues()
  await set('priority', 'high')
  await replica.save(await setting('priority', 'low'))
  await replica.db.issues.update([trackerId, ids[0]], ({ doc }) => {
    doc.history.at(-1).by = newId()
  })
  await history.undo()
  expect(await issues()).toMatchObject([{ priority: 'low', conflicts: [{ value: 'none' }] }, AS_CREATED[1]])
})

test('a step is overtaken only by a later change to the same value of the same issue', async () => {
  const { ids, set } = await setUpIssues()
  const step = await set('priority', 'high', [ids[0]])
  const onOvertaken = vi.fn()
  step.onOvertaken = onOvertaken
  await set('priority', 'low', [ids[1]])
  await set('title', 'Renamed')
  expect(onOvertaken).not.toHaveBeenCalled()
  await set('priority', 'urgent')
  expect(onOvertaken).toHaveBeenCalledOnce()
})
