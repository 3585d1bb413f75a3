import { pace } from '../pace.ts'
import { ApiError } from './api-error.ts'

const MAX_DEPTH = 32
/** The longest in real use are an issue's comments or history in an import. */
const MAX_MEMBERS = 50_000
const STEP_BYTES = 64 * 1024

const [QUOTE, BACKSLASH, COMMA, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,[]{}')

const tooLarge = (message: string) => new ApiError(413, 'too-large', message)

/**
 * `JSON.parse` cannot be interrupted, and its time follows the number of values far more than the bytes: a few
 * megabytes of brackets take seconds. This counts them first. Whether the text is JSON is left to the parser.
 */
export async function checkJsonShape(bytes: Uint8Array, maxValues: number) {
  /** The commas so far in each array or object that is open. */
  const commas = new Uint32Array(MAX_DEPTH + 1)
  const state = { index: 0, depth: 0, values: 0, isInString: false }

  function scanTo(end: number) {
    let { index, depth, values, isInString } = state
    for (; index < end; index++) {
      const byte = bytes[index]
      if (isInString) {
        if (byte === BACKSLASH) index++
        else if (byte === QUOTE) isInString = false
      } else if (byte === QUOTE) isInString = true
      else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) {
        if (++depth > MAX_DEPTH)
          throw new ApiError(
            400,
            'invalid',
            `The request’s body is nested more than ${MAX_DEPTH} levels deep.`,
          )
        commas[depth] = 0
        values++
      } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth = Math.max(0, depth - 1)
      else if (byte === COMMA) {
        const count = (commas[depth] ?? 0) + 1
        if (count === MAX_MEMBERS)
          throw tooLarge(`An array or object can have at most ${MAX_MEMBERS.toLocaleString('en')} members.`)
        commas[depth] = count
        values++
      }
    }
    Object.assign(state, { index, depth, values, isInString })
  }

  const pause = pace()
  while (state.index < bytes.length) {
    scanTo(Math.min(state.index + STEP_BYTES, bytes.length))
    if (state.values > maxValues)
      throw tooLarge(`This request can hold at most ${maxValues.toLocaleString('en')} JSON values.`)
    await pause()
  }
}
