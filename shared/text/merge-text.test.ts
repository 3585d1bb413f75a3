import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { DIFF_STEPS } from './diff-edits.ts'
import { mergeText } from './merge-text.ts'
import { prose } from './testing/prose.ts'

const work = vi.hoisted(() => ({ steps: 0 }))

vi.mock('./shortest-hunks.ts', async (original) => {
  const { shortestHunks } = await original()
  return {
    shortestHunks(before, after, within, limit, budget) {
      const { steps } = budget
      const hunks = shortestHunks(before, after, within, limit, budget)
      work.steps += steps - budget.steps
      return hunks
    },
  }
})

function stepsOf(run) {
  work.steps = 0
  run()
  return work.steps
}

test.each([
  ['different paragraphs', 'a\n\nb', 'A\n\nb', 'a\n\nB', 'A\n\nB'],
  ['adjacent lines', 'a\nb\nc', 'A\nb\nc', 'a\nB\nc', 'A\nB\nc'],
  ['neighbouring words', 'the red fox', 'the blue fox', 'the red hen', 'the blue hen'],
  ['a new last line and a longer old one', 'a', 'a\nb', 'a too', 'a too\nb'],
  ['a new line above a line that gained a first word', 'b', 'a\nb', 'so b', 'a\nso b'],
  ['a removed line and its edited neighbour', 'a\nb\nc', 'a\nc', 'a\nb\nso c', 'a\nso c'],
  ['one change made twice', 'a b c', 'a B c', 'a B c d', 'a B c d'],
  ['one paragraph added twice', 't\nx\n\ny', 't\nx\n\nn\n\ny', 'T\nx\n\nn\n\ny', 'T\nx\n\nn\n\ny'],
  ['one line added twice, above an edit', 'a\nb', 'a\nn\nb', 'a\nn\nB', 'a\nn\nB'],
  ['one repeated line removed twice', 't\nu\na\na', 't\nu\na', 'T\nu\na', 'T\nu\na'],
  ['a line added twice, once with others', 'a', 'a\nX\nN\nY', 'a\nN', 'a\nX\nN\nY'],
  ['a tick and a new item', '- [ ] a', '- [x] a', '- [ ] n\n- [ ] a b', '- [ ] n\n- [x] a b'],
  ['text without spaces', '今日は晴れです', '明日は晴れです', '今日は雨です', '明日は雨です'],
  ['neighbouring emoji', '😀😀 ok', '😁😀 ok', '😀😀 fine', '😁😀 fine'],
  ['Windows line ends', 'a\r\nb\r\n', 'A\r\nb\r\n', 'a\r\nB\r\n', 'A\r\nB\r\n'],
])('merges %s', (_, base, one, other, merged) => {
  expect(mergeText(base, one, other)).toBe(merged)
  expect(mergeText(base, other, one)).toBe(merged)
})

test.each([
  ['one word changed in two ways', 'a b c', 'a X c', 'a Y c'],
  ['different words at one point', 'a c', 'a X c', 'a Y c'],
  ['added lines that are partly the same', 'a', 'a\nN\nX', 'a\nN\nY'],
  ['two first drafts of several paragraphs', '', 'X\n\nZ', 'Y\n\nW'],
  ['two passages around one blank line', 'a\n', 'a\nX\n\nZ', 'a\nY\n\nW'],
  ['two first drafts', '', 'X', 'Y'],
  ['an edit in a removed line', 'a\nb c\nd', 'a\nd', 'a\nb C\nd'],
  ['a word before a removed line', 'a\nb\nc', 'a\nc', 'a\nso b\nc'],
  ['two halves of a version', 'v 1.2', 'v 2.2', 'v 1.3'],
  ['two halves of an emoji', '\u{1F600}', '\u{1F601}', '\u{1F200}'],
  ['two members of an emoji family', '👩‍👧', '👨‍👧', '👩‍👦'],
])('finds a conflict in %s', (_, base, one, other) => {
  expect(mergeText(base, one, other)).toBeNull()
  expect(mergeText(base, other, one)).toBeNull()
})

test.each([
  [
    'at the end of a checklist',
    '- [ ] a',
    '- [ ] a\n- [ ] X',
    '- [ ] a\n- [ ] Y',
    '- [ ] a\n- [ ] X\n- [ ] Y',
  ],
  ['before a final line end', 'a\n', 'a\nX\n', 'a\nY\n', 'a\nX\nY\n'],
  ['after a final line end', 'a\n', 'a\nX', 'a\nY', 'a\nX\nY'],
  ['after a final line end, one with its own', 'a\n', 'a\nX', 'a\nY\n', 'a\nX\nY'],
  ['after a final line end, several each', 'a\n', 'a\nX\nZ', 'a\nY\nW', 'a\nX\nZ\nY\nW'],
  ['at the start', 'a', 'X\na', 'Y\na', 'X\nY\na'],
  ['in the middle', 'a\nb', 'a\nX\nb', 'a\nY\nb', 'a\nX\nY\nb'],
  ['as paragraphs', 'a', 'a\n\nX', 'a\n\nY', 'a\n\nX\n\nY'],
  ['as code blocks', 'a', 'a\n```\nX\n```', 'a\n```\nY\n```', 'a\n```\nX\n```\n```\nY\n```'],
  ['below a tick', '- [ ] a', '- [x] a\n- [ ] X', '- [ ] a\n- [ ] Y', '- [x] a\n- [ ] X\n- [ ] Y'],
  ['below one tick each', '- [ ] a', '- [x] a\n- [ ] X', '- [x] a\n- [ ] Y', '- [x] a\n- [ ] X\n- [ ] Y'],
  ['with Windows line ends', 'a\r\nb', 'a\r\nb\r\nX', 'a\r\nb\r\nY', 'a\r\nb\r\nX\r\nY'],
])('lines that both add %s all stay', (_, base, current, incoming, merged) => {
  expect(mergeText(base, current, incoming)).toBe(merged)
})

describe('for any edits', () => {
  const action = fc.constantFrom('keep', 'keep', 'keep', 'keep', 'keep', 'remove', 'replace', 'insert')
  const gap = fc.constantFrom(' ', ' ', '\n', '\n\n', '\n- ')
  const script = fc.array(fc.record({ gap, a: action, b: action }), { maxLength: 12 })
  const write = (steps, side) =>
    steps
      .map(({ gap, [side]: action = 'keep' }, index) => {
        const [old, fresh] = [`w${index}${gap}`, `${side}${index}${gap}`]
        return { keep: old, remove: '', replace: fresh, insert: fresh + old }[action]
      })
      .join('')
  const words = (text) => text.match(/\w+/g) ?? []

  test('no side’s change vanishes, whichever came first', () => {
    let merges = 0
    fc.assert(
      fc.property(script, (steps) => {
        const [base, a, b] = ['base', 'a', 'b'].map((side) => write(steps, side))
        const merged = mergeText(base, a, b)
        // Only the order of lines that both added at one place depends on who came first.
        expect(mergeText(base, b, a)?.split('\n').sort()).toEqual(merged?.split('\n').sort())
        if (merged === null) return
        if (a !== base && b !== base) merges++
        const added = [...words(a), ...words(b)].filter((word) => !word.startsWith('w'))
        const kept = words(base).filter((word) => words(a).includes(word) && words(b).includes(word))
        expect(words(merged).sort()).toEqual([...added, ...kept].sort())
      }),
      { seed: 7, numRuns: 3000 },
    )
    expect(merges).toBeGreaterThan(500)
  })
})

test.each([
  ['one line', Number.POSITIVE_INFINITY],
  ['many lines', 10],
])('a wholly rewritten 4 kB text of %s costs steps in proportion to its length', (_, wordsPerLine) => {
  const [base, one, other] = [1, 2, 3].map((seed) => prose(seed, 4000, wordsPerLine))
  const steps = stepsOf(() => expect(mergeText(base, one, other)).toBeNull())
  expect(steps).toBeGreaterThan(0)
  expect(steps).toBeLessThan(150_000)
})

describe.each([
  ['one line', Number.POSITIVE_INFINITY],
  ['many lines', 10],
])('in a long text of %s, a small edit merges with', (_, wordsPerLine) => {
  const [head, tail, other] = [1, 2, 3].map((seed) => prose(seed, 20_000, wordsPerLine))
  test.each([
    ['a large paste and a distant edit', (text) => `Now ${text}${other}`],
    ['a large cut and a distant edit', (text) => `${text.slice(10_000)} done`],
    ['a rewritten passage and a distant edit', (text) => `${other}${text.slice(10_000)} done`],
    ['thousands of replacements', (text) => text.replace(/\bba\w*/g, 'new')],
    ['new line ends throughout', (text) => text.replaceAll('\n', '\r\n')],
  ])('%s', (_, change) => {
    const text = (amount) => `${head} it costs ${amount} euros ${tail}`
    expect(mergeText(text(10), change(text(10)), text(20))).toBe(change(text(20)))
  })
})

describe('at 500,000 characters', () => {
  const noise = (seed, units) =>
    fc
      .sample(fc.constantFrom(...units), { seed, numRuns: 5000, unbiased: true })
      .join('')
      .repeat(50)

  test.each([
    ['lines', ['a\n', 'b\n', 'c\n']],
    ['one line', ['a ', 'b ', 'c ']],
  ])('rewrites of %s conflict after bounded work', (_, units) => {
    const steps = stepsOf(() =>
      expect(mergeText(noise(1, units), noise(2, units), noise(3, units))).toBeNull(),
    )
    expect(steps).toBeGreaterThan(0)
    expect(steps).toBeLessThanOrEqual(2 * DIFF_STEPS)
  })

  test.each([
    ['lines', 'some more\n'],
    ['one line', 'some more '],
    ['text without spaces', '今日は晴れです。雨。'],
  ])('small distant edits in %s merge', (_, unit) => {
    const half = unit.repeat(25_000)
    const text = (...marks) => marks.join(half)
    expect(mergeText(text('a ', 'b ', 'c'), text('A ', 'b ', 'C'), text('a ', 'B ', 'c'))).toBe(
      text('A ', 'B ', 'C'),
    )
  })
})
