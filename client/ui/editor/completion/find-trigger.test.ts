import { expect, test } from 'vitest'
import { findTrigger } from './find-trigger.ts'

test.each([
  ['@', '@'],
  ['Ask (@zoë', '@zoë'],
  ['See #12', '#12'],
  ['See #battery dr', '#battery dr'],
  ['#battery and @a', '@a'],
  ['```\ncode\n```\n#1', '#1'],
])('%j completes %j', (text, typed) => {
  const { sign, query, start } = findTrigger(`${text} and more`, text.length)
  expect([sign + query, start]).toEqual([typed, text.length - typed.length])
})

test.each(['eve@a', '@ada ', '#12 ', '# Heading', '##', 'https://a.example/#top', '`@ada', '```c\n#include'])(
  '%j completes nothing',
  (text) => expect(findTrigger(text, text.length)).toBeNull(),
)
