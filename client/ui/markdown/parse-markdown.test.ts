import { visit } from 'unist-util-visit'
import { expect, test } from 'vitest'
import { parseMarkdown } from './parse-markdown.ts'

function read(text) {
  const elements = []
  let shown = ''
  visit(parseMarkdown(text), (node) => {
    if (node.type === 'element') elements.push({ tag: node.tagName, ...node.properties })
    if (node.type === 'text') shown += node.value
  })
  return { elements, shown }
}

test('each task knows where its own mark is, in nested, quoted and loose lists', () => {
  const text =
    '[a] 😀\r\n\r\n- [a] one\r\n  - [ ] [x] two\r\n\r\n> 1. [b]\n> 2. [X] three\n>\n>    more\n\n```\n- [ ] code\n```'
  const boxes = read(text).elements.filter(({ tag }) => tag === 'input')
  expect(boxes.map(({ dataOffset, ariaLabel }) => [dataOffset, ariaLabel])).toEqual([
    [text.indexOf(' ] [x] two'), '[x] two'],
    [text.indexOf('X] three'), 'three'],
  ])
})

test('HTML stays as text, and only whole comments are hidden', () => {
  const { elements, shown } = read('<!-- hint -->after\n\nVec<T> <!-- hint -->\n\n<!-- never closed')
  expect(shown.split('\n').map((line) => line.trim())).toEqual(['after', 'Vec<T>', '<!-- never closed'])
  expect(elements.map(({ tag }) => tag)).toEqual(['div', 'p', 'div'])
})

test('references and mentions are found in prose only', () => {
  const { elements } = read(
    '#1 `#2` [#3](https://a.example) https://a.example/#4 a#5 @ada `@bob` eve@a.example',
  )
  expect(elements.flatMap(({ dataIssue }) => dataIssue ?? [])).toEqual(['1'])
  expect(elements.filter((element) => 'dataMention' in element)).toHaveLength(1)
})

test.each([
  ['deep', '>'.repeat(100)],
  ['large', '#1 '.repeat(2000)],
])('a tree too %s to draw quickly is refused', (_, text) => {
  expect(parseMarkdown(text)).toBeNull()
})

test.each([
  ['one word', 'a😀'.repeat(3000)],
  ['words', 'lorem ipsum '.repeat(800).trim()],
])('a long paragraph of %s is cut into runs that hold all of it', (_, text) => {
  const runs = parseMarkdown(text).children[0].children.map((run) => run.children[0].value)
  expect(runs.join('')).toBe(text)
  expect(runs.every((run) => run.length <= 2000 && run.isWellFormed())).toBe(true)
})

test('long code is cut only between its lines', () => {
  const { children } = parseMarkdown(`~~~js\n${'const a = "b" + c\n'.repeat(300)}~~~`).children[0].children[0]
  expect(children.length).toBeGreaterThan(1)
  expect(children.every((run) => run.children.at(-1).value.endsWith('\n'))).toBe(true)
})
