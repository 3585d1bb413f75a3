import { expect, test } from 'vitest'
import { createDesk, newId } from '#shared/operations/testing/desk.ts'
import { clashesOf, restoringTerm, savingTerm } from './term-intents.ts'

function setUp() {
  const desk = createDesk()
  const base = { id: newId(), name: 'bug', color: '#000000', description: 'one\n\ntwo' }
  desk.run('label.create', base)
  return {
    desk,
    copy: (changes) => ({ ...base, ...changes, base }),
    theySet: (key, value) =>
      desk.run('label.edit', { id: base.id, [key]: { base: base[key] ?? null, value } }),
    save(copy) {
      const { name, args } = savingTerm(desk.tracker, 'label', copy)
      return desk.run(name, args).labels.at(-1)
    },
  }
}

test('rule 7: a form sends only what it changed', () => {
  const { desk, copy, theySet, save } = setUp()
  theySet('color', '#ffffff')
  expect(savingTerm(desk.tracker, 'label', copy({ name: 'bug ' }))).toBeUndefined()
  const saved = save(copy({ name: ' defect ', description: undefined }))
  expect(saved).toEqual({ id: saved.id, name: 'defect', color: '#ffffff', formerNames: ['bug'] })
})

test('rule 7: only a value that cannot be merged is a clash', () => {
  const { desk, copy, theySet } = setUp()
  theySet('name', 'fault')
  theySet('description', 'ONE\n\ntwo')
  expect(clashesOf(desk.tracker, 'label', copy({ name: 'defect', description: 'one\n\nTWO' }))).toEqual({
    name: 'fault',
  })
})

test('a new term may not take a name that is in use', () => {
  const { copy, save } = setUp()
  expect(() => save(copy({ id: newId(), name: 'BUG' }))).toThrow('There is already a label called “bug”.')
})

test('saving a term that was deleted meanwhile brings it back', () => {
  const { copy, theySet, save } = setUp()
  theySet('deleted', true)
  const saved = save(copy({ name: 'defect' }))
  expect([saved.name, saved.deleted]).toEqual(['defect', undefined])
})

test.each([
  ['label', 'labels', { color: '#000000' }],
  ['field', 'fields', { type: 'text' }],
  ['status', 'statuses', { color: '#000000', category: 'started' }],
] as const)('a deleted %s whose name has been taken is restored under a free one', (kind, list, rest) => {
  const desk = createDesk()
  const id = newId()
  desk.run(`${kind}.create`, { id, name: 'Size', ...rest })
  if (kind === 'status')
    desk.run('status.delete', { statusId: id, replacementId: desk.tracker.statuses[0].id })
  else desk.run(`${kind}.edit`, { id, deleted: { base: null, value: true } })
  for (const name of ['size', 'Size (restored)']) desk.run(`${kind}.create`, { id: newId(), name, ...rest })

  const find = () => desk.tracker[list].find((term) => term.id === id)
  for (const { name, args } of restoringTerm(desk.tracker, kind, find()).intents) desk.run(name, args)
  expect(find()).toEqual({ id, name: 'Size (restored 2)', formerNames: ['Size'], ...rest })
})
