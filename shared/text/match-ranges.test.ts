import { expect, test } from 'vitest'
import { fold } from './fold.ts'
import { matchRanges } from './match-ranges.ts'

test.each([
  ['Crash, then crash', ['crash'], ['Crash', 'crash']],
  ['startup', ['art', 'star', 'p'], ['start', 'p']],
  ['Crème brûlée', ['brulee'], ['brûlée']],
  ['Cre\u0300me cafe\u0301 noir', ['cafe'], ['cafe\u0301']],
  ['ﬁnal oﬃce hours', ['fice', 'hour'], ['ﬃce', 'hour']],
  ['🙂 𝐁𝐨𝐥𝐝 🙂', ['bold', '🙂'], ['🙂', '𝐁𝐨𝐥𝐝', '🙂']],
  ['ΟΔΟΣ ένα', ['οδος'], ['ΟΔΟΣ']],
  ['ｶﾞｲﾄﾞを開く', ['ガイド'], ['ｶﾞｲﾄﾞ']],
  ['Nothing', ['else', ''], []],
])('%s holds %j as it was written', (text, needles, expected) => {
  const ranges = matchRanges(text, needles.map(fold))
  expect(ranges.map(({ start, end }) => text.slice(start, end))).toEqual(expected)
})
