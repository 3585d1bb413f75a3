import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { escapeMarkdown } from './escape-markdown.ts'

const parser = unified().use(remarkParse).use(remarkGfm)
const shown = (node) => (node.type === 'text' ? node.value : (node.children ?? []).map(shown).join(''))

test.each([
  '2*3*4 in __init__, ~a~ and `b`',
  '\\\\host\\share\\.git\\\nnext',
  '<b>x</b> &amp; [a](b) ![c](d)',
  '# a\n> b\n- c\n+ d\n* e\n7. f\n8) g',
  'a\n--\nb\n===\n***\n~~~\n```',
  'a | b\n--|--',
  '[1]: https://a.example/__x__',
  'f()\n    *p',
])('%j shows as it was written', (text) => {
  expect(shown(parser.parse(escapeMarkdown(text))).replaceAll('\u00A0', ' ')).toBe(text)
})

test('addresses and harmless marks stay bare', () => {
  const text = '#0 snake_case 2 * 3 < 7 C:\\dir https://a.example/~b/_c_?d=*&e;'
  expect(escapeMarkdown(text)).toBe(text)
})
