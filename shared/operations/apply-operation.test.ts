import { describe, expect, test } from 'vitest'
import { createDesk, EDITOR, newId, OWNER, STRANGER, VIEWER } from './testing/desk.ts'

const comment = (body = 'hello') => ({ commentId: newId(), body })

describe('rule 3', () => {
  test('roles decide who may write, and a stranger hears only that the tracker is unknown', () => {
    const desk = createDesk()
    expect(desk.problem('comment.add', comment(), VIEWER)).toMatchObject({
      status: 'refused',
      code: 'forbidden',
    })
    expect(desk.problem('tracker.delete', {}, EDITOR)).toMatchObject({ code: 'forbidden' })
    expect(desk.problem('member.join', { role: 'owner' }, EDITOR)).toMatchObject({ code: 'forbidden' })
    const onExisting = desk.problem('comment.add', comment(), STRANGER)
    desk.tracker = null
    expect(onExisting).toEqual(desk.problem('comment.add', comment(), STRANGER))
  })

  test('an imported author gains no rights', () => {
    const desk = createDesk()
    const imported = { id: newId(), author: EDITOR.id, body: 'old', createdAt: 5 }
    const source = { tool: 'GitHub', key: '1' }
    desk.run('issue.import', {
      number: 1,
      title: 't',
      source,
      author: EDITOR.id,
      createdAt: 5,
      comments: [imported],
    })
    expect(desk.problem('comment.delete', { commentId: imported.id }, EDITOR)).toMatchObject({
      code: 'forbidden',
    })
  })

  test('a tracker always keeps an owner', () => {
    expect(
      createDesk().problem('member.set-role', { memberId: OWNER.id, base: 'owner', value: null }),
    ).toMatchObject({ code: 'last-owner' })
  })

  test('a refusal names the limit or the field', () => {
    const desk = createDesk()
    expect(desk.problem('comment.add', comment('x'.repeat(500_001))).message).toContain('500,000 characters')
    expect(desk.problem('issue.edit', { priority: { base: 'none', value: 'dire' } }).message).toContain(
      'priority.value',
    )
  })
})

describe('rule 10', () => {
  test('edits that arrive after a deletion stay with the issue', () => {
    const desk = createDesk()
    desk.run('issue.delete', {})
    desk.run('comment.add', comment('late'), EDITOR)
    expect(desk.issue.deletedAt).not.toBeNull()
    expect(desk.run('issue.restore', {})).toMatchObject({ deletedAt: null, comments: [{ body: 'late' }] })
  })

  test('a deleted status hands its issues, and edits that name it, to its replacement', () => {
    const desk = createDesk()
    const [backlog, todo, started] = ['Backlog', 'Todo', 'In progress'].map(desk.status)
    desk.run('status.delete', { statusId: started, replacementId: backlog })
    expect(desk.run('issue.edit', { statusId: { base: todo, value: started } }).statusId).toBe(backlog)
    expect(desk.problem('status.delete', { statusId: backlog, replacementId: started })).toMatchObject({
      code: 'invalid',
    })
  })

  test('purging a comment erases its history and conflicts, and blocks its replay', () => {
    const desk = createDesk()
    const { commentId, body: base } = comment('hunter2 one')
    desk.run('comment.add', { commentId, body: base }, EDITOR)
    desk.run('comment.edit', { commentId, body: { base, value: 'hunter2 two' } }, EDITOR)
    desk.run('comment.edit', { commentId, body: { base, value: 'hunter2 three' } })
    expect(JSON.stringify(desk.run('comment.purge', { commentId }))).not.toContain('hunter2')
    expect(desk.problem('comment.add', { commentId, body: base }, EDITOR)).toMatchObject({ code: 'purged' })
  })

  test('purging an issue keeps only its number, and blocks its replay', () => {
    const desk = createDesk({ title: 'hunter2', number: 7 })
    desk.run('issue.edit', { title: { base: 'hunter2', value: 'oops' } })
    expect(JSON.stringify(desk.run('issue.purge', { number: 7 }))).not.toContain('hunter2')
    expect(desk.issue.number).toBe(7)
    expect(desk.problem('issue.create', { number: 7, title: 'hunter2' })).toMatchObject({ code: 'purged' })
  })
})

describe('rule 14', () => {
  test('an unknown operation, or an unknown argument, waits', () => {
    const desk = createDesk()
    expect(desk.problem('issue.teleport', {})).toMatchObject({ status: 'waiting', code: 'too-new' })
    expect(desk.problem('comment.add', { ...comment(), mood: 'calm' })).toMatchObject({
      status: 'waiting',
      code: 'too-new',
    })
  })

  test('fields from a newer version survive an edit', () => {
    const desk = createDesk()
    desk.issue = { ...desk.issue, estimate: 3 }
    expect(desk.run('issue.edit', { priority: { base: 'none', value: 'low' } }).estimate).toBe(3)
  })
})
