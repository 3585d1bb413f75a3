import { expect, test } from 'vitest'
import { handleOf } from '../model/person.ts'
import { mentionsIn } from './mentions.ts'

test('code and email addresses mention nobody', () => {
  expect(mentionsIn('@Ada, see `x @ben` and cy@example.org\n```java\n@Override\n```\n(@dee).')).toEqual([
    'ada',
    'dee',
  ])
})

test.each(['Zoë O’Neil', 'J. R. Ash Jr.', 'अनुज', '李 雷'])('%s can be mentioned by their handle', (name) => {
  expect(mentionsIn(`Thanks, @${handleOf(name)}!`)).toEqual([handleOf(name)])
})
