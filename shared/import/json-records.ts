import { withCommas } from '../with-commas.ts'
import { countLines } from './count-lines.ts'
import { ImportError } from './import-error.ts'
import { IMPORT_LIMITS } from './import-limits.ts'

export type JsonRecord = { value: object; place: string }

/** A byte-order mark can sit between files that were joined, and DOS tools end a file with Ctrl+Z. */
const BETWEEN_RECORDS = ' \t\r\n,\uFEFF\x1a'
const PLAIN_TEXT = /[^"\\\n]*/y

/**
 * The outermost objects of a JSON text, one at a time, whether they stand in an array, in several arrays, in
 * nested ones or on lines of their own. Only one object's text is held at once.
 */
export async function* jsonRecords(text: AsyncIterable<string>): AsyncGenerator<JsonRecord> {
  const splitter = new Splitter()
  for await (const chunk of text) yield* splitter.push(chunk)
  splitter.end()
}

class Splitter {
  #line = 1
  #count = 0
  #openLists = 0
  #depth = 0
  #values = 0
  #inString = false
  #escaped = false
  #place = ''
  #pending = ''

  push(chunk: string): JsonRecord[] {
    const records: JsonRecord[] = []
    let start = 0
    for (let index = 0; index < chunk.length; index++) {
      // Most of a file is quoted text, in which few characters matter.
      if (this.#inString && !this.#escaped) {
        PLAIN_TEXT.lastIndex = index
        PLAIN_TEXT.test(chunk)
        index = PLAIN_TEXT.lastIndex
        if (index === chunk.length) break
      }
      const char = chunk.charAt(index)
      if (this.#inString) this.#inText(char)
      else if (this.#depth === 0) {
        this.#betweenRecords(char)
        start = index
      } else if (char === '"') this.#inString = true
      else if (char === '{') this.#depth++
      else if (char === '}' && --this.#depth === 0) records.push(this.#finish(chunk.slice(start, index + 1)))
      if (char === '\n') this.#line++
      else if (!this.#inString && (char === ',' || char === '[' || char === '{')) this.#countValue()
    }
    if (this.#depth > 0) this.#pending += chunk.slice(start)
    return records
  }

  end() {
    const cut = 'The file may have been cut short.'
    if (this.#depth > 0) throw new ImportError(`${this.#place} never ends. ${cut}`)
    if (this.#openLists > 0)
      throw new ImportError(`It ends on line ${this.#line} without a closing “]”. ${cut}`)
  }

  #countValue() {
    if (this.#depth === 0 || ++this.#values <= IMPORT_LIMITS.recordValues) return
    throw new ImportError(
      `${this.#place} has more than ${withCommas(IMPORT_LIMITS.recordValues)} values, which is the limit. Export the issues in several parts.`,
    )
  }

  #inText(char: string) {
    if (this.#escaped) this.#escaped = false
    else if (char === '\\') this.#escaped = true
    else if (char === '"') this.#inString = false
    else if (char === '\n') throw new ImportError(`Line ${this.#line} ends in the middle of a quoted text.`)
  }

  #betweenRecords(char: string) {
    if (char === '{') {
      this.#depth = 1
      this.#values = 0
      this.#place = `Record ${++this.#count}, on line ${this.#line},`
    } else if (char === '[') this.#openLists++
    else if (char === ']' && this.#openLists > 0) this.#openLists--
    else if (!BETWEEN_RECORDS.includes(char)) {
      throw new ImportError(
        `Line ${this.#line} has ${JSON.stringify(char)} where a JSON object should begin.`,
      )
    }
  }

  #finish(rest: string): JsonRecord {
    const json = this.#pending + rest
    this.#pending = ''
    try {
      return { value: JSON.parse(json), place: this.#place }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
      const [position, offset] = / at position (\d+).*/.exec(error.message) ?? ['']
      const where = offset ? `On line ${this.#line - countLines(json.slice(Number(offset)))}` : 'Within it'
      const cause = error.message.replace(position, '').replace(/\s+/g, ' ')
      throw new ImportError(`${this.#place} is not valid JSON. ${where}: ${cause}.`)
    }
  }
}
