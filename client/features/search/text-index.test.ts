import { expect, test } from 'vitest'
import { textTerm } from '#shared/query/text-terms.ts'
import { TextIndex } from './text-index.ts'

const issue = (id, body, comment = '') => ({ id, body, comments: [{ body: comment }] })

function finish(scan) {
  for (let step = scan.next(); ; step = scan.next()) if (step.done) return [...step.value]
}

const search = (index, needle, places = ['body', 'comments']) =>
  finish(index.search(textTerm(needle, places)))

test('an edited issue keeps its slot, and is found by its new text only', () => {
  const index = new TextIndex()
  expect(index.put([issue('a', 'granite'), issue('b', 'slate')])).toEqual(['a', 'b'])
  expect(search(index, 'slate')).toEqual([1])

  expect(index.put([issue('c', 'flint'), issue('a', 'slate'), issue('b', 'chalk')])).toEqual(['c'])
  expect(search(index, 'slate')).toEqual([0])
  index.remove('a')
  expect(search(index, 'slate')).toEqual([])
})

test('a search of other places is not narrowed by an earlier one', () => {
  const index = new TextIndex()
  index.put([issue('a', 'granite'), issue('b', '', 'granite'), issue('c', 'grass')])
  expect(search(index, 'gra', ['body'])).toEqual([0, 2])
  expect(search(index, 'gran', ['body'])).toEqual([0])
  expect(search(index, 'gran')).toEqual([0, 1])
})

test('a scan that an edit overtook is not remembered', () => {
  const index = new TextIndex()
  index.put(Array.from({ length: 1200 }, (_, number) => issue(`${number}`, 'chalk')))
  const overtaken = index.search(textTerm('slate', ['body', 'comments']))
  expect(overtaken.next().done).toBe(false)
  index.put([issue('0', 'slate')])
  finish(overtaken)
  expect(search(index, 'slate')).toEqual([0])
})
