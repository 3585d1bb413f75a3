import { expect, test } from 'vitest'
import { createDesk } from '#shared/operations/testing/desk.ts'
import { textsAround } from './slot-history.ts'

const version = (end) => `${end}\n${'the same\n'.repeat(50)}${end}`

function editedTwice() {
  const desk = createDesk({ body: version('one') })
  for (const to of ['two', 'three'])
    desk.run('issue.edit', { body: { base: desk.issue.body, value: version(to) } })
  return desk.issue
}

test('an edit in several places is shown whole, in the text of its day', () => {
  const issue = editedTwice()
  expect(textsAround(issue, issue.history[0])).toEqual({ before: version('one'), after: version('two') })
})

test('where a move rewrote the text, an edit shows just its changed places', () => {
  const issue = {
    ...editedTwice(),
    source: { tool: 'Cairn', key: 'a/b' },
    body: `Moved.\n\n${version('three')}`,
  }
  expect(textsAround(issue, issue.history[0])).toEqual({ before: 'one\n…\none', after: 'two\n…\ntwo' })
})

test('an entry of the first release, which holds every line between its changes, is still shown', () => {
  const patch = { offset: 2, removed: 'b\nc\nd', added: 'B\nc\nD' }
  const entry = { operationId: 'op', type: 'edited', patch }
  const issue = { body: 'a\nB\nc\nD\ne', comments: [], history: [entry] }
  expect(textsAround(issue, entry)).toEqual({ before: 'a\nb\nc\nd\ne', after: issue.body })
})
