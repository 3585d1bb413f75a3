import { expect, test } from 'vitest'
import { choicesValue } from '../model/custom-field.ts'
import { toLink } from '../model/link.ts'
import { liveTerms, shownTerms } from '../model/term.ts'
import { readAncestors } from './ancestors.ts'
import { createDesk, EDITOR, newId } from './testing/desk.ts'

const color = '#123456'

function withField(type, ...names) {
  const desk = createDesk()
  const id = newId()
  desk.run('field.create', { id, name: 'Size', type })
  const choices = names.map(
    (name) => desk.run('choice.create', { id: newId(), fieldId: id, name, color }).choices.at(-1).id,
  )
  const change = (base, value, actor) => ['issue.edit', { fields: { [id]: { base, value } } }, actor]
  return { desk, id, choices, change }
}

test('a parent that is already a descendant is refused, however far down', async () => {
  const desk = createDesk()
  const [child, grandchild] = [newId(), newId()]
  const stored = [
    { id: child, parentId: desk.issueId },
    { id: grandchild, parentId: child },
  ]
  const args = { parentId: { base: null, value: grandchild } }
  const read = async (ids) => stored.filter(({ id }) => ids.includes(id))
  desk.parents = Object.fromEntries(await readAncestors([{ name: 'issue.edit', args }], read))

  expect(desk.problem('issue.edit', args)).toMatchObject({ status: 'refused', code: 'loop' })
  expect(desk.problem('issue.edit', { parentId: { base: null, value: desk.issueId } }).code).toBe('loop')
  expect(desk.run('issue.edit', { parentId: { base: null, value: newId() } }).parentId).toBeTruthy()
})

test('rule 7: links and several choices merge as additions and removals', () => {
  const {
    desk,
    id,
    choices: [a, b, c],
    change,
  } = withField('choices', 'a', 'b', 'c')
  desk.run(...change(null, a))
  desk.run(...change(a, choicesValue([a, b])))
  expect(desk.run(...change(a, c, EDITOR))).toMatchObject({
    fields: { [id]: choicesValue([b, c]) },
    conflicts: [],
  })

  const links = [toLink('blocks', newId()), toLink('related', newId())]
  desk.run('issue.link', { add: [links[0]] })
  expect(desk.run('issue.link', { add: [links[1]] }, EDITOR).links).toEqual(links)
})

test('rule 7: two values for one custom field make a conflict', () => {
  const { desk, id, change } = withField('number')
  desk.run(...change(null, '3.0'))
  desk.run(...change(null, '5', EDITOR))
  expect(desk.issue).toMatchObject({
    fields: { [id]: '3' },
    conflicts: [{ field: `custom:${id}`, value: '5' }],
  })
})

test.each([
  ['number', 'many', 'a number'],
  ['date', '2026-02-30', 'a date such as 2026-03-31'],
  ['checkbox', 'maybe', 'true or false'],
  ['text', 'x'.repeat(1025), 'at most 1,024 characters'],
])('a %s field names what it takes', (type, value, takes) => {
  const { desk, change } = withField(type)
  expect(desk.problem(...change(null, value)).message).toBe(`“Size” takes ${takes}.`)
})

test('rule 7: two people who make the same field get one, with the values of both', () => {
  const { desk, id } = withField('text')
  const twin = newId()
  desk.run('field.create', { id: twin, name: 'size', type: 'text' })
  desk.run('issue.edit', { fields: { [twin]: { base: null, value: 'large' } } })
  expect(liveTerms(desk.tracker.fields)).toHaveLength(1)
  expect(desk.issue.fields).toEqual({ [id]: 'large' })
})

test('rule 7: a setting that changed first is merged if it is long text, and else refused', () => {
  const desk = createDesk()
  const id = newId()
  desk.run('template.create', { id, name: 'Bug', body: 'one two' })
  desk.run('template.edit', {
    id,
    name: { base: 'Bug', value: 'Fault' },
    body: { base: 'one two', value: 'ONE two' },
  })
  desk.run('template.edit', { id, body: { base: 'one two', value: 'one two three' } })
  expect(desk.tracker.templates).toMatchObject([{ id, name: 'Fault', body: 'ONE two three' }])
  expect(desk.problem('template.edit', { id, name: { base: 'Bug', value: 'Defect' } }).code).toBe('changed')
})

test('rule 10: a deleted label is hidden, still takes late edits, and frees its name', () => {
  const desk = createDesk()
  const id = newId()
  desk.run('label.create', { id, name: 'bug', color })
  desk.run('label.edit', { id, deleted: { base: false, value: true } })
  desk.run('issue.label', { add: [id] })
  expect(shownTerms(desk.tracker.labels, desk.issue.labelIds)).toEqual([])

  desk.run('label.create', { id: newId(), name: 'bug', color })
  expect(desk.problem('label.edit', { id, deleted: { base: true, value: false } }).code).toBe('taken')
})
