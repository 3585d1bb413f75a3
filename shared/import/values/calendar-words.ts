import { wordKey, wordKeys } from './vocabulary.ts'

const LANGUAGES = 'en fr de de-AT es pt it nl sv da nb fi pl cs ru uk tr'.split(' ')
const FILLERS = 'st, nd, rd, th, er, of, at, de, del, à, um, uhr, г, в, 年, 月, 日, 년, 월, 일'

let words: ReturnType<typeof gather> | undefined

function gather() {
  const months = new Map<string, number>()
  const fillers = new Set(wordKeys(FILLERS))
  for (const language of LANGUAGES) {
    for (const style of ['short', 'long'] as const) {
      const format = new Intl.DateTimeFormat(language, {
        weekday: style,
        day: 'numeric',
        month: style,
        timeZone: 'UTC',
      })
      for (let month = 1; month <= 12; month++) {
        for (const { type, value } of format.formatToParts(Date.UTC(2026, month - 1, 1))) {
          if (type === 'weekday') fillers.add(wordKey(value))
          if (type === 'month' && !months.has(wordKey(value))) months.set(wordKey(value), month)
        }
      }
    }
  }
  // Tools shorten names in their own ways: Sept, Mrz, févr.
  months.set('mrz', 3)
  for (const [name, month] of [...months]) {
    for (const start of [name.slice(0, 3), name.slice(0, 4)]) if (!months.has(start)) months.set(start, month)
  }
  return { months, fillers }
}

/** A month's number, 0 for a word that dates have but do not need, such as a weekday, or else undefined. */
export function readCalendarWord(word: string): number | undefined {
  words ??= gather()
  const key = wordKey(word)
  return words.months.get(key) ?? (words.fillers.has(key) ? 0 : undefined)
}

const CHINESE_MONTHS = '一 二 三 四 五 六 七 八 九 十 十一 十二'.split(' ')

/** 三月 is 3月. */
export const withMonthInDigits = (text: string) =>
  text.replace(/(?:十[一二]?|[一二三四五六七八九])(?=月)/, (month) =>
    String(CHINESE_MONTHS.indexOf(month) + 1),
  )
