import type { Encoding } from './options.ts'
import { tryDecoding } from './text-decoder.ts'

const MOST_WORDS = 2000
/** What any text may have around its words. */
const PUNCTUATION = /[\s‘’“”„«»–—…•·€£©®™§°№×]+|(?<![\p{L}])[¿¡±µ½¼¥]|(?<=\d)[²³ºª]/u

const WESTERN = [
  'àâæçéèêëîïôœùûü',
  'äöüßé',
  'áéíóúñü',
  'áâãàçéêíóôõú',
  'àèéìòù',
  'åäöé',
  'æøåé',
  'ëïéèö',
  'áðéíóúýþæö',
]
/** The letters beyond ASCII of each language that a Latin code page serves. */
const ALPHABETS: Partial<Record<Encoding, string[]>> = {
  'windows-1252': WESTERN,
  macintosh: WESTERN,
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['çğıİöşüâ'],
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž', 'äõöüšž'],
}

const SCRIPTS: Partial<Record<Encoding, RegExp>> = {
  'windows-1251': /^([А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]?[а-яёіїєґўјљњћђџ]+|[А-ЯЁІЇЄҐ]+)$/,
  'windows-1253': /^([Α-ΩΆ-Ώ]?[ά-ρσ-ώΐ]*ς?|[Α-Ω]+)$/,
  'windows-1255': /^[א-יכלמנ-עפצ-ת]*[א-ת]$/,
  'windows-1256': /^[ء-يپچژگک،؛؟]+$/,
  'windows-874': /^[ก-ฮเ-ไ][ก-๎]+$/,
}

/** The first bytes of the everyday characters, which each of these standards sets apart from its rare ones. */
const EVERYDAY: Partial<Record<Encoding, [number, number][]>> = {
  shift_jis: [
    [0x81, 0x83],
    [0x87, 0x98],
  ],
  'euc-jp': [
    [0xa1, 0xa5],
    [0xb0, 0xcf],
  ],
  gb18030: [
    [0xa1, 0xa3],
    [0xb0, 0xd7],
  ],
  big5: [[0xa1, 0xc5]],
  'euc-kr': [
    [0xa1, 0xa3],
    [0xb0, 0xc8],
  ],
}

/** The share of a text's non-ASCII words that look like words at all, and that fit one language. */
export function wordFit(text: string, encoding: Encoding) {
  const runs = (text.match(/[a-zA-Z\P{ASCII}]+/gu) ?? []).filter((run) => /\P{ASCII}/u.test(run))
  const distinct = [...new Set(runs)]
    .slice(0, MOST_WORDS)
    .map((run) => run.split(PUNCTUATION).filter((word) => /\P{ASCII}/u.test(word)))
  const share = (test: (word: string) => boolean) =>
    distinct.filter((words) => words.every(test)).length / (distinct.length || 1)

  const alphabets = ALPHABETS[encoding]
  const script = SCRIPTS[encoding]
  const shape = share(
    alphabets ? isLatinWord : script ? (word) => script.test(word) : eastAsianTest(encoding),
  )
  const fits = alphabets
    ?.map((letters) => new RegExp(`^[a-z${letters}]+$`, 'iu'))
    .map((word) => share((each) => word.test(each)))
  return { shape, language: fits ? Math.max(...fits) : shape, words: distinct.length }
}

const isLatinWord = (word: string) =>
  /^\p{sc=Latin}+$/u.test(word) &&
  !/ƒ|\P{ASCII}{4}|^\P{ASCII}{3}$|\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}/u.test(word)

function eastAsianTest(encoding: Encoding) {
  const bytes: number[] = []
  for (const [from, to] of EVERYDAY[encoding] ?? []) {
    const lowest = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1
    for (let first = from; first <= to; first++)
      for (let second = lowest; second < 0xff; second++) bytes.push(first, second, 0x20)
  }
  const everyday = new Set(tryDecoding(Uint8Array.from(bytes), encoding, false))
  return (word: string) => {
    const chars = Array.from(word.replace(/[a-z]/gi, ''))
    // An accent and the letter after it make one such character, alone in a Latin word.
    const isStray = /[a-z]/i.test(word) && !/\P{ASCII}{2}/u.test(word)
    return !isStray && chars.filter((char) => everyday.has(char)).length >= 0.85 * chars.length
  }
}
