import { expect, test } from 'vitest'
import { createDesk } from '../operations/testing/desk.ts'
import { FOUND_ISSUES, findIssues } from './find-issues.ts'
import { relate, unlink } from './relation.ts'
import { ruledOut } from './ruled-out.ts'
import { structureOf } from './structure-of.ts'

const { tracker, status } = createDesk()
const issue = (id, rest = {}) => ({ id, title: id, statusId: status('Todo'), deletedAt: null, ...rest })
const linksOf = (one, all) => structureOf(one, all).links.map(({ kind, other }) => `${kind} ${other.id}`)

test('a link shows from both ends, once, and not while the other is in the trash', () => {
  const a = issue('a', { links: ['blocks:b', 'related:b', 'duplicate-of:c', 'blocks:gone', 'blocks:absent'] })
  const [b, c] = [issue('b', { links: ['related:a'] }), issue('c')]
  const all = [a, b, c, issue('gone', { deletedAt: 1, links: ['blocks:a'] })]
  expect(linksOf(a, all)).toEqual(['blocks b', 'duplicate-of c', 'related b'])
  expect(linksOf(b, all)).toEqual(['blocked-by a', 'related a'])
  expect(linksOf(c, all)).toEqual(['duplicated-by a'])
})

test('a link is written to the issue at its start, and removed wherever it is held', () => {
  const a = issue('a', { links: ['blocks:b', 'related:b'] })
  const b = issue('b', { links: ['blocks:a', 'related:a'] })
  expect(relate(tracker, a, 'blocked-by', b)).toMatchObject([{ issueId: 'b', args: { add: ['blocks:a'] } }])
  expect(unlink(tracker, a, 'blocked-by', b)).toMatchObject([
    { issueId: 'b', args: { remove: ['blocks:a'] } },
  ])
  expect(unlink(tracker, a, 'related', b).map(({ issueId }) => issueId)).toEqual(['a', 'b'])
})

test('a duplicate is cancelled, unless it is closed already', () => {
  expect(relate(tracker, issue('a'), 'duplicated-by', issue('b'))).toMatchObject([
    { issueId: 'b', args: { statusId: { base: status('Todo'), value: status('Cancelled') } } },
    { issueId: 'b', args: { add: ['duplicate-of:a'] } },
  ])
  expect(relate(tracker, issue('a', { statusId: status('Done') }), 'duplicate-of', issue('b'))).toHaveLength(
    1,
  )
})

test('no descendant is offered as a parent and no ancestor as a sub-issue, even through the trash', () => {
  const top = issue('top')
  const leaf = issue('leaf', { parentId: 'middle' })
  const all = [top, issue('middle', { parentId: 'top', deletedAt: 1 }), leaf, issue('other')]
  expect([...ruledOut(top, 'parent', all)]).toEqual(['top', 'middle', 'leaf'])
  expect([...ruledOut(leaf, 'sub-issue', all)]).toEqual(['leaf', 'middle', 'top'])

  const loop = [issue('a', { parentId: 'b' }), issue('b', { parentId: 'a' })]
  expect([...ruledOut(loop[0], 'parent', loop)]).toEqual(['a', 'b'])
})

test('issues are found by number first, then by the words of their titles', () => {
  const all = [
    issue('a', { number: 14, title: 'Error 12 in the café' }),
    issue('b', { number: 13, title: 'Café error', deletedAt: 1 }),
    issue('c', { number: 12, title: 'Cafe closed for 12 days' }),
  ]
  const find = (search, without = []) => findIssues(all, search, new Set(without)).map(({ id }) => id)
  expect(find('12')).toEqual(['c', 'a'])
  expect(find('#12')).toEqual(['c'])
  expect(find('CAFE error')).toEqual(['a'])
  expect(find('12', ['c'])).toEqual(['a'])
  expect(findIssues(Array(100).fill(all[0]), '', new Set())).toHaveLength(FOUND_ISSUES)
})
