import { expect, test } from 'vitest'
import { timelineOf } from './timeline.ts'

const entry = (at, fields) => ({ operationId: `op${at}`, by: 'ada', at, ...fields })
const labelled = (at, added, removed = []) => entry(at, { type: 'labelled', added, removed })

test('a wrong clock does not put an answer before its question', () => {
  const comments = [
    { id: 'question', createdAt: 50 },
    { id: 'answer', createdAt: 1 },
  ]
  const history = [entry(10, { type: 'deleted' }), entry(60, { type: 'restored' })]
  const items = timelineOf({ comments, history })
  expect(items.map((item) => item.comment?.id ?? item.entry.type)).toEqual([
    'deleted',
    'question',
    'answer',
    'restored',
  ])
})

test('a deleted comment takes the edits that quote it along', () => {
  const comment = { id: 'c', createdAt: 1, deletedAt: 3 }
  const removal = entry(3, { type: 'deleted', commentId: 'c' })
  const history = [entry(2, { type: 'edited', commentId: 'c' }), removal]
  expect(timelineOf({ comments: [comment], history })).toEqual([{ key: 'c', comment, removal }])
})

test('labels picked in a row are one change, unless one takes another back', () => {
  const history = [labelled(1, ['a']), labelled(2, ['b']), labelled(3, [], ['a'])]
  expect(timelineOf({ comments: [], history }).map((item) => item.entry)).toEqual([
    labelled(1, ['a', 'b']),
    labelled(3, [], ['a']),
  ])
})

test('an edit in several places is one item', () => {
  const history = [1, 1, 1, 2].map((at) => entry(at, { type: 'edited' }))
  expect(timelineOf({ comments: [], history }).map((item) => item.entry.at)).toEqual([1, 2])
})
