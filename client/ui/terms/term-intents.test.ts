import { expect, test } from 'vitest'
import { createDesk, newId } from '#shared/operations/testing/desk.ts'
import { clashesOf, savingTerm } from './term-intents.ts'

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
