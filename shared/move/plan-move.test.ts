import { expect, test } from 'vitest'
import { referencesIn } from '../markdown/references.ts'
import { summarise } from '../model/summary.ts'
import { createDesk, EDITOR, newId, OWNER, STRANGER } from '../operations/testing/desk.ts'
import { findOriginal } from './find-original.ts'
import { hasLateChanges } from './late-changes.ts'
import { planMove } from './plan-move.ts'

const color = '#3b82f6'

function make(desk, kind, args) {
  const id = newId()
  desk.run(`${kind}.create`, { id, ...args })
  return id
}
const change = (desk, field, value) =>
  desk.run('issue.edit', { [field]: { base: desk.issue[field] ?? null, value } })
const fill = (desk, fieldId, value) =>
  desk.run('issue.edit', { fields: { [fieldId]: { base: null, value } } })
const comment = (desk, body, actor = OWNER) => desk.run('comment.add', { commentId: newId(), body }, actor)

/** Plans the move, and runs it on both desks. */
function move(from, to, { actor = OWNER, others = [] } = {}) {
  Object.assign(to, { issue: null, issueId: newId() })
  const plan = planMove({
    issue: from.issue,
    from: { tracker: from.tracker, actorId: actor.id, summaries: [...others, summarise(from.issue)] },
    to: { tracker: to.tracker, actorId: actor.id, issueId: to.issueId, number: 2 },
    at: 5000,
    newId,
  })
  for (const { name, args } of plan.arrive) to.run(name, args, actor)
  from.run(plan.leave.name, plan.leave.args, actor)
  return plan
}

test('a status is found by name, and failing that by category', () => {
  const [from, to] = [createDesk(), createDesk()]
  change(from, 'statusId', make(from, 'status', { name: 'Review', color, category: 'started' }))
  expect(move({ ...from, run() {} }, to).status).toEqual({ was: 'Review', is: 'In progress' })

  const review = make(to, 'status', { name: 'review', color, category: 'todo' })
  move(from, to)
  expect(to.issue).toMatchObject({ statusId: review, number: 2, title: 'red green blue' })
  expect(from.issue.movedTo).toMatchObject({ trackerId: to.trackerId, issueId: to.issueId })
})

test('labels, the milestone, fields and choices are found by name or made, and deleted ones are not', () => {
  const [from, to] = [createDesk(), createDesk()]
  const labelIds = ['Bug', 'UI', 'Old'].map((name) => make(from, 'label', { name, color }))
  from.run('issue.label', { add: labelIds })
  from.run('label.edit', { id: labelIds[2], deleted: { base: null, value: true } })
  change(from, 'milestoneId', make(from, 'milestone', { name: 'Spring' }))
  const fieldId = make(from, 'field', { name: 'Severity', type: 'choice', required: true })
  fill(from, fieldId, make(from, 'choice', { fieldId, name: 'Major', color }))
  make(from, 'field', { name: 'Unused', type: 'text' })
  const bug = make(to, 'label', { name: 'bug', color })

  expect(move(from, to).made.map(({ name }) => name)).toEqual(['UI', 'Spring', 'Severity', 'Major'])
  const { labels, milestones, fields, choices } = to.tracker
  expect(fields).toMatchObject([{ required: false }])
  expect(to.issue).toMatchObject({
    labelIds: [bug, labels[1].id],
    milestoneId: milestones[0].id,
    fields: { [fields[0].id]: choices[0].id },
  })
})

test('a value with no home stays readable: an editor makes no field, and nobody makes a second of one name', () => {
  for (const actor of [EDITOR, OWNER]) {
    const [from, to] = [createDesk(), createDesk()]
    fill(from, make(from, 'field', { name: 'Size', type: 'text' }), 'Like #4, *big*')
    if (actor === OWNER) make(to, 'field', { name: 'size', type: 'number' })
    expect(move(from, to, { actor }).homeless).toEqual([{ name: 'Size', value: 'Like #4, *big*' }])
    expect(to.issue.body).toContain('> Size: Like `#4`, \\*big\\*')
    expect(to.issue.fields).toEqual({})
  }
})

test('no reference points at an issue of the destination, and code and addresses stay as they are', () => {
  const [from, to] = [createDesk(), createDesk()]
  const other = { ...summarise(from.issue), id: newId(), number: 7 }
  from.run('issue.link', { add: [`blocks:${other.id}`] })
  comment(from, `#7 #${other.id} #1 #99 \`#7\` [PR #7](https://a.example/#7) https://a.example/?x=#y`)
  move(from, to, { others: [other] })

  const link = `[Desk \\#7](/t/${from.trackerId}/issues/${other.id})`
  expect(to.issue.comments[0].body).toBe(
    `${link} ${link} #${to.issueId} \`#99\` \`#7\` [PR \\#7](https://a.example/#7) https://a.example/?x=#y`,
  )
  expect(to.issue.body).toContain(`> Blocks: ${link}`)
  expect(referencesIn(to.issue.body)).toEqual([])
  expect(to.issue.links).toBeUndefined()
  expect(to.issue.history).toMatchObject([{ added: ['blocks:name:Desk #7'] }])
})

test('an owner keeps authors, dates and history, with names for what the destination lacks', () => {
  const [from, to] = [createDesk(), createDesk()]
  from.run('member.join', { role: 'editor' }, STRANGER, true)
  comment(from, 'One', EDITOR)
  comment(from, 'Two', STRANGER)
  from.run('issue.assign', { add: [EDITOR.id, STRANGER.id] })
  change(from, 'statusId', make(from, 'status', { name: 'Review', color, category: 'started' }))
  fill(from, make(from, 'field', { name: 'Urgent', type: 'checkbox' }), 'true')
  move(from, to)

  expect(to.issue).toMatchObject({
    createdAt: from.issue.createdAt,
    assignees: [EDITOR.id, 'name:Stranger'],
    comments: [
      { author: EDITOR.id, createdAt: from.issue.comments[0].createdAt },
      { author: 'name:Stranger' },
    ],
    history: [
      { added: [EDITOR.id, 'name:Stranger'] },
      { from: to.status('Todo'), to: 'name:Review' },
      { field: 'custom:name:Urgent', from: null, to: 'name:Yes' },
    ],
  })
})

test('an editor credits the authors, and leaves deleted comments behind', () => {
  const [from, to] = [createDesk(), createDesk()]
  comment(from, 'Kept')
  comment(from, 'Deleted')
  from.run('comment.delete', { commentId: from.issue.comments[1].id })
  move(from, to, { actor: EDITOR })

  expect(to.issue.body).toMatch(
    /^> Moved from \[Desk \\#1\]\(.*\?original\), opened by Owner on 1970-01-01\.\n\none/,
  )
  expect(to.issue.comments).toMatchObject([
    { author: EDITOR.id, body: '_Written by Owner on 1970-01-01:_\n\nKept' },
  ])
})

test('what a reporter wrote does not become Markdown', () => {
  const [from, to] = [createDesk({ body: '```\n![](https://a.example/pixel)' }), createDesk()]
  from.issue = { ...from.issue, report: { accepted: true } }
  move(from, to)
  expect(to.issue.body).toContain('````\n```\n![](https://a.example/pixel)\n````')
  expect(to.issue.report).toBeUndefined()
})

test('the original tells of changes that the mover had not seen, but not of an undo and a redo', () => {
  const [from, to] = [createDesk(), createDesk()]
  const { leave } = move(from, to)
  from.run('issue.restore', {})
  from.run(leave.name, leave.args)
  expect(hasLateChanges(from.issue)).toBe(false)

  from.run('issue.restore', {})
  comment(from, 'Reached the server before the move')
  from.run(leave.name, leave.args)
  expect(hasLateChanges(from.issue)).toBe(true)
})

test('a copy leads to its original, whoever moved it', () => {
  for (const actor of [EDITOR, OWNER]) {
    const [from, to] = [createDesk(), createDesk()]
    move(from, to, { actor })
    if (actor === OWNER) change(to, 'body', 'Rewritten')
    expect(findOriginal(to.issue)).toEqual({ trackerId: from.trackerId, numberOrId: from.issueId })
    expect(findOriginal(from.issue)).toBeUndefined()
  }
})
