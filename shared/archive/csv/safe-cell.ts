export const CELL_CHARS = 32_767
const CUT_MARK = '… [cut short]'

/**
 * What a spreadsheet may run, also behind spaces or invisible characters and in the wide and small forms that an
 * East Asian Excel accepts. Apostrophes before it are guarded too, so that a reader can always take one off.
 */
const FORMULA = /^'*(?:[\t\r]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠﹦﹢﹣﹫])/u
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/

/** Text as a cell that no spreadsheet runs and that Excel can hold. */
export function safeCell(text: string): { cell: string; isCut: boolean } {
  const cell = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text
  if (cell.length <= CELL_CHARS) return { cell, isCut: false }
  const kept = cell.slice(0, CELL_CHARS - CUT_MARK.length).replace(/[\uD800-\uDBFF]$/, '')
  return { cell: kept + CUT_MARK, isCut: true }
}
