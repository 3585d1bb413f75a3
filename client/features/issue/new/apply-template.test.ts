import { expect, test } from 'vitest'
import { applyTemplate } from './apply-template.ts'

const EMPTY = { title: '', body: '', priority: 'none', labelIds: [], templateId: null }
const BUG = { id: 'bug', title: 'Bug: ', body: '## Steps', priority: 'high', labelIds: ['bug'] }
const IDEA = { id: 'idea', body: '## Why', labelIds: ['idea'] }

test('a template fills an empty form, and leaves nothing behind when another takes its place', () => {
  const filled = applyTemplate(EMPTY, undefined, BUG)
  expect(filled).toEqual({
    title: 'Bug: ',
    body: '## Steps',
    priority: 'high',
    labelIds: ['bug'],
    templateId: 'bug',
  })
  expect(applyTemplate(filled, BUG, IDEA)).toEqual(applyTemplate(EMPTY, undefined, IDEA))
  expect(applyTemplate(filled, BUG, undefined)).toEqual(EMPTY)
})

test('what was typed or chosen before it stays', () => {
  const typed = { ...EMPTY, title: 'Leak', body: 'It drips.', priority: 'low', labelIds: ['roof'] }
  const filled = applyTemplate(typed, undefined, BUG)
  expect(filled).toEqual({
    ...typed,
    body: 'It drips.\n\n## Steps',
    labelIds: ['roof', 'bug'],
    templateId: 'bug',
  })
  expect(applyTemplate(filled, BUG, undefined)).toEqual(typed)
})

test('what was typed into it stays', () => {
  const typed = {
    ...applyTemplate(EMPTY, undefined, BUG),
    title: 'Bug: leak',
    body: '## Steps\nWait for rain',
  }
  expect(applyTemplate(typed, BUG, IDEA)).toMatchObject({
    title: 'Bug: leak',
    body: '## Steps\nWait for rain\n\n## Why',
  })
})
