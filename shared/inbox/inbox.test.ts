import { expect, test } from 'vitest'
import { createDesk, EDITOR, newId, OWNER, VIEWER } from '../operations/testing/desk.ts'
import { describeNews } from './describe-news.ts'
import { excerptOf } from './excerpt.ts'
import { choosing, markingRead, startingToFollow } from './following.ts'
import { inboxOf } from './inbox.ts'
import { readingAs, say } from './testing/reading.ts'

const inbox = (reading) =>
  inboxOf(reading.sources(), reading.personal).map(({ reason, unread, news, source }) => [
    reason,
    unread,
    describeNews(news, source, String),
  ])

test('taking part in an issue follows it, and one’s own deeds are no news', () => {
  const desk = createDesk()
  const [owner, editor, viewer] = [OWNER, EDITOR, VIEWER].map((actor) => readingAs(desk, actor))
  expect([owner, editor, viewer].flatMap(inbox)).toEqual([])

  say(desk, EDITOR, 'What does @Viewer think?')
  expect(inbox(owner)).toEqual([['author', 1, 'commented']])
  expect(inbox(editor)).toEqual([['commented', 1, 'opened it']])
  expect(inbox(viewer)).toEqual([['mentioned', 2, 'mentioned you']])

  desk.run('issue.assign', { add: [EDITOR.id] })
  expect(inbox(editor)).toEqual([['assigned', 2, 'assigned it to you']])
  desk.run('issue.delete', {})
  expect([owner, editor, viewer].flatMap(inbox)).toEqual([])
})

test('following by hand starts from now, and muting outlasts a mention', () => {
  const desk = createDesk()
  const viewer = readingAs(desk, VIEWER)
  say(desk, EDITOR, 'Long ago')
  viewer.commit(...startingToFollow(viewer.summary(), viewer.personal))
  expect(inbox(viewer)).toEqual([['chosen', 0, 'commented']])
  expect(markingRead([viewer.summary()], viewer.personal)).toEqual([])

  desk.run('issue.edit', { statusId: { base: desk.issue.statusId, value: desk.status('Done') } })
  expect(inbox(viewer)).toEqual([['chosen', 1, 'moved it to Done']])
  viewer.commit(choosing(viewer.summary(), 'mute'))
  say(desk, EDITOR, '@viewer')
  expect(inbox(viewer)).toEqual([])
})

test('marking very many as read takes several operations, which leave none out', () => {
  const viewer = readingAs(createDesk(), VIEWER)
  const summary = viewer.summary()
  const issues = Array.from({ length: 5001 }, () => ({ ...summary, id: newId() }))
  const intents = markingRead(issues, viewer.personal)
  viewer.commit(...intents)
  expect([intents.length, Object.keys(viewer.personal.read).length]).toEqual([2, 5001])
})

test('an excerpt is the comment’s own words on one line, and goes when it is deleted', () => {
  const desk = createDesk()
  say(desk, EDITOR, '> quoted\n\n## Yes\n\n- **see** [the `log`](https://a.example)')
  expect(excerptOf(desk.issue, OWNER.id)).toBe('Yes see the log')
  desk.run('comment.delete', { commentId: desk.issue.comments[0].id }, EDITOR)
  expect(excerptOf(desk.issue, OWNER.id)).toBe('')
})

test('a mention outlasts a change of name', () => {
  const desk = createDesk()
  say(desk, EDITOR, 'What does @viewer think?')
  desk.run('member.rename', {}, { ...VIEWER, name: 'Watcher' }, true)
  expect(inbox(readingAs(desk, VIEWER))).toEqual([['mentioned', 2, 'mentioned you']])
})

test('owners hear of a report until it is accepted', () => {
  const desk = createDesk()
  desk.run('tracker.take-reports', { on: true })
  desk.issue = null
  desk.run('issue.report', { title: 'x', body: 'x' }, { id: 'name:Gale', name: 'Gale' }, true)
  const inboxes = () => [OWNER, EDITOR].flatMap((actor) => inbox(readingAs(desk, actor)))
  expect(inboxes()).toEqual([['triage', 1, 'reported it']])
  desk.run('issue.accept', {}, EDITOR)
  expect(inboxes()).toEqual([])
})

test('an edit in several places is one piece of news', () => {
  const version = (end) => `${end}\n${'the same\n'.repeat(50)}${end}`
  const desk = createDesk({ body: version(0) })
  const owner = readingAs(desk, OWNER)
  const edit = (to) => desk.run('issue.edit', { body: { base: version(to - 1), value: version(to) } }, EDITOR)
  edit(1)
  expect(inbox(owner)).toEqual([['author', 1, 'edited the description']])
  owner.commit(...markingRead([owner.summary()], owner.personal))
  // The first release counts entries, and shares the read marks.
  expect(owner.personal.read[desk.issueId]).toBe(desk.issue.history.length)
  edit(2)
  edit(3)
  expect(inbox(owner)).toEqual([['author', 2, 'edited the description']])
})
