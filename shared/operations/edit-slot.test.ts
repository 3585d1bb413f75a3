import { describe, expect, test } from 'vitest'
import { createDesk, EDITOR, newId, OWNER } from './testing/desk.ts'

const BODY = 'one\n\ntwo\n\nthree'
const retitle = (value, base = 'red green blue') => ({ title: { base, value } })

function deskInConflict() {
  const desk = createDesk()
  desk.run('issue.edit', retitle('red teal blue'))
  desk.run('issue.edit', retitle('red lime blue'), EDITOR)
  return desk
}

describe('rule 7', () => {
  test('different fields, paragraphs and words all merge', () => {
    const desk = createDesk()
    desk.run('issue.edit', {
      ...retitle('pink green blue'),
      body: { base: BODY, value: 'ONE\n\ntwo\n\nthree' },
    })
    desk.run(
      'issue.edit',
      {
        ...retitle('red green navy'),
        body: { base: BODY, value: 'one\n\ntwo\n\nTHREE' },
        priority: { base: 'none', value: 'high' },
      },
      EDITOR,
    )
    expect(desk.issue).toMatchObject({
      title: 'pink green navy',
      body: 'ONE\n\ntwo\n\nTHREE',
      priority: 'high',
      conflicts: [],
    })
  })

  test('the first value stays and the other is kept as a conflict', () => {
    expect(deskInConflict().issue).toMatchObject({
      title: 'red teal blue',
      conflicts: [{ field: 'title', by: EDITOR.id, base: 'red green blue', value: 'red lime blue' }],
    })
  })

  test('the same change by two people is one change', () => {
    const desk = createDesk()
    for (const actor of [OWNER, EDITOR])
      desk.run('issue.edit', { priority: { base: 'none', value: 'low' } }, actor)
    expect(desk.issue).toMatchObject({ conflicts: [], history: [{ by: OWNER.id, to: 'low' }] })
  })

  test('an edit built on the losing value updates its conflict, and the history keeps the earlier one', () => {
    const desk = deskInConflict()
    desk.run('issue.edit', retitle('red lime navy', 'red lime blue'), EDITOR)
    expect(desk.issue).toMatchObject({ title: 'red teal blue', conflicts: [{ value: 'red lime navy' }] })
    expect(desk.issue.history.at(-1)).toMatchObject({ type: 'set-aside', value: 'red lime blue' })
  })

  test.each(['red teal blue', 'red lime blue', 'red teal lime blue'])(
    'a conflict resolves to “%s” in one step',
    (value) => {
      const desk = deskInConflict()
      desk.run('conflict.resolve', { field: 'title', other: 'red lime blue', base: 'red teal blue', value })
      expect(desk.issue).toMatchObject({ title: value, conflicts: [] })
      expect(desk.issue.history).toContainEqual(
        expect.objectContaining({ type: 'set-aside', value: 'red lime blue' }),
      )
    },
  )

  test('resolving overwrites neither a newer value nor an updated conflict', () => {
    const desk = deskInConflict()
    desk.run('issue.edit', retitle('red mint blue', 'red lime blue'), EDITOR)
    desk.run('issue.edit', retitle('red cyan blue', 'red teal blue'))
    desk.run('conflict.resolve', {
      field: 'title',
      other: 'red lime blue',
      base: 'red teal blue',
      value: 'red lime blue',
    })
    expect(desk.issue.title).toBe('red cyan blue')
    expect(desk.issue.conflicts.map(({ value }) => value)).toEqual(['red mint blue', 'red lime blue'])
  })

  test('a merge that would pass the limit is a conflict', () => {
    const desk = createDesk()
    desk.run('issue.edit', retitle(`${'a'.repeat(600)} green blue`))
    desk.run('issue.edit', retitle(`red green ${'b'.repeat(600)}`), EDITOR)
    expect(desk.issue.conflicts).toHaveLength(1)
  })

  test('labels merge as additions and removals, and two people who make the same label get one', () => {
    const desk = createDesk()
    const [bug, twin, ui] = [newId(), newId(), newId()]
    for (const [id, name] of [
      [bug, 'Bug'],
      [twin, 'bug '],
      [ui, 'ui'],
    ])
      desk.run('label.create', { id, name, color: '#ff0000' })
    desk.run('issue.label', { add: [bug, ui] })
    desk.run('issue.label', { add: [twin] }, EDITOR)
    expect(desk.issue.labelIds).toEqual([bug, ui])
    desk.run('issue.label', { remove: [twin] }, EDITOR)
    expect(desk.issue.labelIds).toEqual([ui])
  })

  test('a rename that had not seen another is refused', () => {
    const desk = createDesk()
    desk.run('tracker.rename', { base: 'Desk', value: 'Table' })
    expect(desk.problem('tracker.rename', { base: 'Desk', value: 'Bench' })).toMatchObject({
      code: 'changed',
    })
  })
})

test('closing dates an issue, and reopening clears the date', () => {
  const desk = createDesk()
  const [todo, done] = [desk.status('Todo'), desk.status('Done')]
  expect(desk.run('issue.edit', { statusId: { base: todo, value: done } }).closedAt).toBe(
    desk.issue.updatedAt,
  )
  expect(desk.run('issue.edit', { statusId: { base: done, value: todo } }).closedAt).toBeNull()
})
