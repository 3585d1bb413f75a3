import { expect, test } from 'vitest'
import { parseQuery } from './parse-query.ts'
import { snippetOf } from './snippet.ts'
import { textTerms } from './text-terms.ts'

const issue = {
  body: `Steps\nAfter a long while in the kitchen the Crème burns${'🙂'.repeat(100)}`,
  comments: [{ body: 'A secret torch', deletedAt: 1 }, { body: 'Bring a torch, and more crème' }],
}
const snippet = (text) => snippetOf(issue, textTerms(parseQuery(text)))

test('a snippet starts at a word shortly before the match, and ends on a whole character', () => {
  expect(snippet('"creme b"').text).toMatch(/^…kitchen the Crème burns(🙂)+…$/u)
  expect(snippet('"creme bu"').text).toMatch(/burns(🙂)+…$/u)
})

test('it comes from where the query looks, and never from a deleted comment', () => {
  const comment = { place: 'comment', text: 'Bring a torch, and more crème' }
  expect(snippet('absent OR torch')).toEqual(comment)
  expect(snippet('creme').place).toBe('description')
  expect(snippet('creme in:comments').place).toBe('comment')
  expect(snippet('secret')).toBeUndefined()
})

test('it leaves out Markdown’s marks, unless the match lies in them', () => {
  const marked = { body: '- **Run** `whisk` as [told](https://example.com/soufflé)', comments: [] }
  const find = (text) => snippetOf(marked, textTerms(parseQuery(text))).text
  expect(find('whisk')).toBe('Run whisk as told')
  expect(find('souffle')).toMatch(/example\.com\/soufflé\)$/)
})
