import { describe, expect, test } from 'vitest'
import { createDesk, EDITOR, OWNER } from '../testing/desk.ts'

const text = (amount, last = 'Thanks') => `It costs ${amount} euros\n\n${last}`

describe.each([
  ['body', text(10), text(20), text(30), text(40)],
  ['title', 'red fox', 'blue fox', 'grey fox', 'green fox'],
  ['priority', 'none', 'low', 'high', 'urgent'],
  ['dueOn', '2030-01-01', null, '2030-03-03', '2030-04-04'],
])('a conflict in %s', (field, first, current, other, third) => {
  function setUp() {
    const desk = createDesk({ [field]: first })
    const edit = (base, value, actor) => desk.run('issue.edit', { [field]: { base, value } }, actor)
    edit(first, current, OWNER)
    edit(first, other, EDITOR)
    const choose = (value, actor, more) =>
      desk.run('conflict.resolve', { field, other, base: current, value, ...more }, actor)
    return { desk, edit, choose }
  }

  test.each([
    ['keeping it, then taking the other', current, other],
    ['taking the other, then keeping it', other, current],
    ['keeping it, then writing a third', current, third],
    ['writing a third, then keeping it', third, current],
  ])('%s, unaware of each other, is a conflict', (_, early, late) => {
    const { choose } = setUp()
    choose(early, OWNER)
    expect(choose(late, EDITOR)).toMatchObject({
      [field]: early,
      conflicts: [{ by: EDITOR.id, value: late }],
    })
  })

  test.each([current, other])('the same choice twice is one, whatever was written since', (value) => {
    const { edit, choose } = setUp()
    choose(value, OWNER)
    edit(value, third, OWNER)
    expect(choose(value, EDITOR)).toMatchObject({ [field]: third, conflicts: [] })
  })

  test('keeping it agrees with someone who changed it and kept that', () => {
    const { edit, choose } = setUp()
    edit(current, third, OWNER)
    choose(third, OWNER, { base: third })
    expect(choose(current, EDITOR)).toMatchObject({ [field]: third, conflicts: [] })
  })

  test('keeping it conflicts with an ordinary edit to the other value', () => {
    const { edit, choose } = setUp()
    edit(current, other, EDITOR)
    expect(choose(current, OWNER).conflicts).toMatchObject([{ by: OWNER.id, value: current }])
  })

  test('an edit built on the choice that lost stays in conflict', () => {
    const { edit, choose } = setUp()
    choose(current, OWNER)
    choose(other, EDITOR)
    expect(edit(other, third, EDITOR)).toMatchObject({ [field]: current, conflicts: [{ value: third }] })
  })

  test('the second conflict ends only by a choice that has seen it', () => {
    const { desk, choose } = setUp()
    const seen = () => ({ conflictId: desk.issue.conflicts[0].operationId })
    const stale = seen()
    choose(current, OWNER, stale)
    choose(other, EDITOR, stale)
    expect(choose(other, OWNER, stale)).toMatchObject({ [field]: current, conflicts: [{ value: other }] })
    expect(choose(other, OWNER, seen())).toMatchObject({ [field]: other, conflicts: [] })
  })
})

test('keeping the current value leaves an updated conflict as it is', () => {
  const desk = createDesk({ body: text(10) })
  const edit = (base, value, actor) => desk.run('issue.edit', { body: { base, value } }, actor)
  edit(text(10), text(20), OWNER)
  edit(text(10), text(30), EDITOR)
  edit(text(30), text(30, 'Bye'), EDITOR)
  desk.run('conflict.resolve', { field: 'body', other: text(30), base: text(20), value: text(20) })
  expect(desk.issue).toMatchObject({ body: text(20), conflicts: [{ value: text(30, 'Bye') }] })
})
