import { expect, test } from 'vitest'
import { pinReferences } from './pin-references.ts'

const ID = '12345678-aaaa-4bbb-8ccc-1234567890ab'
const issues = [
  { id: ID, number: 12, provisional: true },
  { id: 'granted', number: 11 },
]

test.each([
  'See @, and (@).',
  'A lone ` before @',
  '`#12` but @',
  '```\n#12\n```\n@',
  '- item\n\n    more on @',
  'a line\n    that goes on about @',
  '`one\n\n@ two`',
])('rule 2: pins a provisional number in %j', (pattern) => {
  expect(pinReferences(pattern.replaceAll('@', '#12'), issues)).toBe(pattern.replaceAll('@', `#${ID}`))
})

test.each([
  '#11 #120 #12px a#12 &#12; \\#12',
  'https://example.com/#12 [top](#12)',
  '``a ` #12``',
  '~~~\n```\n#12\n~~~',
  '> ```js\n> #12\n> ```',
  '````\n```\n#12',
  'text\n\n    #12\n    #12',
  `#${ID}`,
])('leaves %j as it is', (text) => {
  expect(pinReferences(text, issues)).toBe(text)
})

test('a number that has been granted to another issue means that one', () => {
  expect(pinReferences('#12', issues.toSpliced(1, 0, { id: 'other', number: 12 }))).toBe('#12')
})
