import { pace } from '../pace.ts'
import { ApiError } from './api-error.ts'

const MAX_DEPTH = 32
/** Of the body and its fields, such as a pull's cursors. Deeper objects, such as read marks, can be far larger. */
const MAX_KEYS = 10_000
const STEP_BYTES = 64 * 1024

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] =
  Buffer.from('"\\,:[]{}')

const tooLarge = (message: string) => new ApiError(413, 'too-large', message)

/**
 * `JSON.parse` cannot be interrupted, and its time follows the number of values far more than the bytes: a few
 * megabytes of brackets take seconds. This counts them first. Whether the text is JSON is left to the parser.
 */
export async function checkJsonShape(bytes: Uint8Array, maxValues: number) {
  /** The keys so far in each object that is open. */
  const keys = new Uint32Array(MAX_DEPTH + 1)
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
        keys[depth] = 0
        values++
      } else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth = Math.max(0, depth - 1)
      else if (byte === COMMA) values++
      else if (byte === COLON && depth <= 2) {
        const count = (keys[depth] ?? 0) + 1
        if (count > MAX_KEYS)
          throw tooLarge(
            `A request, or one of its fields, can have at most ${MAX_KEYS.toLocaleString('en')} keys.`,
          )
        keys[depth] = count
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
