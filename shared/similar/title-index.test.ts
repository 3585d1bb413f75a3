import { expect, test } from 'vitest'
import { TitleIndex } from './title-index.ts'

const issuesOf = (titles) => titles.map((title, id) => ({ id: `${id}`, title, deletedAt: null }))

function similar(typed, issues, index = new TitleIndex()) {
  for (const _ of index.update(issues, 1));
  return index.similarTo(typed).map(({ title }) => title)
}

const TITLES = [
  'The map crashes when zooming out',
  'Add a dark theme',
  'Résumé export is cut off',
  'Карта не загружается офлайн',
  '地図がオフラインで表示されない',
  'الخريطة لا تعمل بدون اتصال',
  'Typo',
]

test.each([
  ['map crash on zoom', 0],
  ['Dark them', 1],
  ['Map crashing when zoomi', 0],
  ['RESUME EXPORT', 2],
  ['карта офлайн', 3],
  ['オフラインで地図が表示できない', 4],
  ['الخَرِيطَة لا تعمل', 5],
  ['typo', 6],
])('“%s” finds its like, and nothing else', (typed, at) => {
  expect(similar(typed, issuesOf(TITLES))).toEqual([TITLES[at]])
})

test.each(['', '  ?! ', 'the', 'map', 'When is the picnic', 'Add a map legend', 'Typo in the welcome email'])(
  '“%s” raises no false alarm',
  (typed) => expect(similar(typed, issuesOf(TITLES))).toEqual([]),
)

test('rare words count more than common ones', () => {
  const common = Array.from({ length: 200 }, (_, count) => `Compiler error message ${count}`)
  const issues = issuesOf([...common, 'Compiler error message', 'Turbofish parser hangs'])
  expect(similar('Compiler error message for turbofish parser', issues)).toEqual(['Turbofish parser hangs'])
})

test('it follows issues that are renamed, deleted or gone, even after an update that was cut short', () => {
  const index = new TitleIndex()
  const [a, b, c, d] = issuesOf(['Leaking roof A1', 'Leaking roof B1', 'Leaking roof C1', 'Leaking roof D1'])
  expect(similar('leaking roof', [a, b, c, d], index)).toHaveLength(4)
  index.update([b, c], 1).next()
  const now = [{ ...a, title: 'Broken gate' }, { ...b, deletedAt: 1 }, d]
  expect(similar('leaking roof', now, index)).toEqual(['Leaking roof D1'])
  expect(similar('broken gate', now, index)).toEqual(['Broken gate'])
})
