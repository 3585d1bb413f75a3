import { fold } from '../text/fold.ts'

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`
const PART = new RegExp(String.raw`([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`, 'gu')
/** Vowel points in Hebrew and Arabic are written or not at will, like accents. */
const POINTS = /[\u0591-\u05bd\u05c1\u05c2\u064b-\u0652]/g

/** A large tracker shows for itself that these say little. A small one cannot. */
const FILLERS = new Set(
  `a an and are as at be but by can cannot do does doesn don for from has have i if in into is isn it its my no not
  of on or s should t that the this to was we when while will with`.split(/\s+/),
)

/** Enough to join "crash", "crashes" and "crashing". Other languages lose at most an ending. */
const stem = (word: string) => word.replace(/(?<=...)(?:ing|ed|es|e|(?<!s)s)$/, '')

const pairsOf = ([...run]: string) =>
  run.length < 2 ? run : run.slice(1).map((second, at) => run[at] + second)

/** The distinct words that titles are compared by. A script without spaces gives each pair of characters. */
export function titleWords(title: string): string[] {
  const words = new Set<string>()
  for (const [part, unspaced] of fold(title).replace(POINTS, '').matchAll(PART)) {
    if (unspaced) for (const pair of pairsOf(unspaced)) words.add(pair)
    else if (!FILLERS.has(part)) words.add(stem(part))
  }
  return [...words]
}
