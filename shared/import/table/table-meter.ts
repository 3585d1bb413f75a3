import { withCommas } from '../../with-commas.ts'
import { ImportError } from '../import-error.ts'
import { type Allowance, IMPORT_LIMITS } from '../import-limits.ts'

const QUOTE = 0x22
const SPACE = 0x20
const LF = 0x0a
const CR = 0x0d

/**
 * Counts a table's rows, columns and cells while its text arrives, and throws as soon as a limit is passed. The
 * parser needs the whole text, so by itself it would notice only after a file had filled the memory.
 */
export class TableMeter {
  readonly #delimiter: number
  readonly #allowance: Allowance
  /** `closed` follows a quote that ends a quoted cell, unless the next character is a second one. */
  #state: 'start' | 'plain' | 'quoted' | 'closed' = 'start'
  #previous = 0
  #line = 1
  #rowLine = 1
  #columns = 0
  #filledCells = 0
  #cellChars = 0
  #hasHeader = false

  constructor(delimiter: string, allowance: Allowance) {
    this.#delimiter = delimiter.charCodeAt(0)
    this.#allowance = allowance
  }

  push(text: string) {
    for (let index = 0; index < text.length; index++) {
      const char = text.charCodeAt(index)
      const isSecondHalfOfCrLf = char === LF && this.#previous === CR
      this.#previous = char
      if (isSecondHalfOfCrLf) continue
      const endsLine = char === LF || char === CR
      if (endsLine) this.#line++

      if (this.#state === 'quoted') {
        if (char === QUOTE) this.#state = 'closed'
        else this.#cellChars++
      } else if (endsLine) this.#endRow()
      else if (char === this.#delimiter) this.#endCell()
      else if (char === QUOTE && this.#state !== 'plain') this.#state = 'quoted'
      else if (char !== SPACE || this.#state !== 'start') {
        this.#state = 'plain'
        this.#cellChars++
      }
    }
    this.#checkCell()
  }

  /** The last row may have no line end. */
  end() {
    if (this.#columns > 0 || this.#cellChars > 0) this.#endRow()
  }

  #checkCell() {
    if (this.#cellChars <= IMPORT_LIMITS.cellChars) return
    throw new ImportError(
      `A cell of the row on line ${this.#rowLine} has more than ${withCommas(IMPORT_LIMITS.cellChars)} characters, which is the limit. Check that its quotes close.`,
    )
  }

  #endCell() {
    this.#checkCell()
    if (this.#cellChars > 0) this.#filledCells++
    this.#cellChars = 0
    this.#state = 'start'
    if (++this.#columns <= IMPORT_LIMITS.columns) return
    throw new ImportError(
      `Line ${this.#rowLine} has more than ${withCommas(IMPORT_LIMITS.columns)} columns, which is the limit. Export fewer columns.`,
    )
  }

  #endRow() {
    this.#endCell()
    if (this.#filledCells === 0) this.#allowance.use('emptyRows')
    else if (!this.#hasHeader) this.#hasHeader = true
    else {
      this.#allowance.use('rows')
      this.#allowance.use('cells', this.#filledCells)
    }
    this.#columns = 0
    this.#filledCells = 0
    this.#rowLine = this.#line
  }
}
