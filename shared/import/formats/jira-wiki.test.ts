import { expect, test } from 'vitest'
import { wikiToMarkdown } from './jira-wiki.ts'

const convert = (text) => wikiToMarkdown(text, { nameOf: (account) => account, files: new Map() })

test.each([
  ['2*3*4 in __init__ at \\\\host\\share', '2\\*3\\*4 in \\_\\_init\\_\\_ at \\\\\\\\host\\share'],
  ['\\*all\\* [a](b) https://a.example/x_', '\\*all\\* [a\\](b) https://a.example/x_'],
  ['text\n--\n\n  in', 'text\n\\--\n\n\u00A0\u00A0in'],
  ['h2. *Goal*', '## **Goal**'],
  ['_slanted_, -gone-, +under+ and a{*}b{*}c', '_slanted_, ~~gone~~, under and a**b**c'],
  ['{{a *b*}} {{{}c{}}}', '`a *b*` `c`'],
  ['# one\n## two\n#* three\nafter', '1. one\n   1. two\n   - three\n\nafter'],
  [
    '[site|https://a.example/x_y_] [https://a.example|https://a.example|smart-link]',
    '[site](https://a.example/x_y_) <https://a.example>',
  ],
  ['see {code:java}\n  x = *1*;\n{code} then', 'see\n\n```java\n  x = *1*;\n```\n\nthen'],
  ['{noformat}```{noformat}', '````\n```\n````'],
  ['{panel:title=Note}\n* a\n{panel}', '> **Note**\n> \n> - a'],
  ['||A||B||\n|[x|https://a.example]|*2*|', '| A | B |\n| --- | --- |\n| [x](https://a.example) | **2** |'],
  ['{color:#f00}red{color} (/)\n----\n[^log.txt]', 'red ✅\n\n---\n\n`log.txt`'],
])('%j', (wiki, markdown) => {
  expect(convert(wiki)).toBe(markdown)
})

test.each([
  '2 * 3 * 4',
  'well-known - or not - 2026-01-02',
  'run --dry-run --json',
  'C++ and C++',
  '[Your name] Wow! Yes!',
  'a {code} b',
])('leaves %j alone', (text) => {
  expect(convert(text)).toBe(text)
})
