import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { END_OF_ROWS } from './backup-format.ts'

const MAX_LINE_BYTES = 2 ** 16
export const CHUNK_BYTES = 2 ** 18
const AFTER_LAST_ROW = `\n${END_OF_ROWS}`

/** The text is not laid out as a backup's is. */
export class Malformed extends Error {}

/** Unpacks a file and takes it apart, holding only a chunk at a time however long a row is. */
export class BackupScanner {
  readonly #chunks: AsyncIterator<Buffer>
  readonly #hash = createHash('sha256')
  #held = Buffer.alloc(0)

  constructor(path: string) {
    // A failure of either stream reaches whoever reads the last.
    const text = pipeline(createReadStream(path), createGunzip({ chunkSize: CHUNK_BYTES }), () => {})
    this.#chunks = text[Symbol.asyncIterator]()
  }

  /** Of all that has been handed out so far. */
  checksum = () => this.#hash.copy().digest('hex')

  async json(): Promise<unknown> {
    while (!this.#held.includes('\n')) {
      if (this.#held.length > MAX_LINE_BYTES) throw new Malformed()
      await this.#readMore()
    }
    return JSON.parse(this.#take(this.#held.indexOf('\n') + 1).toString())
  }

  async *rows(): AsyncGenerator<Buffer> {
    while (this.#held.length < END_OF_ROWS.length) await this.#readMore()
    if (this.#held.toString('latin1', 0, END_OF_ROWS.length) !== END_OF_ROWS) {
      while (!this.#held.includes(AFTER_LAST_ROW)) {
        // The bytes that stay may be the start of the mark.
        yield this.#take(Math.max(0, this.#held.length - END_OF_ROWS.length))
        await this.#readMore()
      }
      yield this.#take(this.#held.indexOf(AFTER_LAST_ROW) + 1)
    }
    this.#take(END_OF_ROWS.length)
  }

  isAtEnd = async () => this.#held.length === 0 && (await this.#chunks.next()).done === true

  close = () => this.#chunks.return?.()

  async #readMore() {
    const { done, value } = await this.#chunks.next()
    if (done) throw new Malformed()
    this.#held = Buffer.concat([this.#held, value])
  }

  #take(bytes: number) {
    const taken = this.#held.subarray(0, bytes)
    this.#held = this.#held.subarray(bytes)
    this.#hash.update(taken)
    return taken
  }
}
