import { expect, test } from 'vitest'
import { namedPerson } from '../model/person.ts'
import { createDesk, EDITOR, newId, OWNER, VIEWER } from '../operations/testing/desk.ts'
import { agendaOf } from './agenda.ts'
import { choosing } from './following.ts'
import { readingAs, say } from './testing/reading.ts'

const listsOf = (reading) =>
  Object.entries(agendaOf(reading.sources(), reading.personal, Date.parse('2026-03-10')))
    .filter(([, entries]) => entries.length > 0)
    .map(([name]) => name)

test('an issue waits for those who took part or whom the last word mentions, until they reply or mute it', () => {
  const desk = createDesk()
  const readings = [OWNER, EDITOR, VIEWER].map((actor) => readingAs(desk, actor))
  const waiting = () => readings.map((reading) => listsOf(reading).includes('waiting'))
  say(desk, EDITOR, 'Over to @viewer')
  expect(waiting()).toEqual([true, false, true])
  say(desk, OWNER, 'I will take it')
  expect(waiting()).toEqual([false, true, false])

  const reporter = { id: namedPerson('Pat'), name: 'Pat' }
  desk.run('comment.answer', { commentId: newId(), body: 'Still broken' }, reporter, true)
  expect(waiting()).toEqual([true, true, false])
  readings[0].commit(choosing(readings[0].summary(), 'mute'))
  expect(waiting()).toEqual([false, true, false])
})

test.each([
  ['2025-01-01', true],
  ['2026-03-17', true],
  ['2026-03-18', false],
  [null, false],
])('on 10 March, an issue due on %s is due soon: %s', (dueOn, isSoon) => {
  expect(listsOf(readingAs(createDesk({ dueOn }), OWNER)).includes('due')).toBe(isSoon)
})

test('a closed issue is only recent, and a deleted one is nowhere', () => {
  const desk = createDesk({ dueOn: '2026-03-10', assignees: [EDITOR.id] })
  const editor = readingAs(desk, EDITOR)
  expect(listsOf(editor)).toEqual(['assigned', 'waiting', 'due', 'recent'])
  desk.run('issue.edit', { statusId: { base: desk.issue.statusId, value: desk.status('Done') } })
  expect(listsOf(editor)).toEqual(['recent'])
  desk.run('issue.delete', {})
  expect(listsOf(editor)).toEqual([])
})
