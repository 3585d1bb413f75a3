import { LIMITS } from '../limits.ts'
import { decodeText } from './decode-text.ts'
import { githubCli } from './github/github-cli.ts'
import { githubRest } from './github/github-rest.ts'
import { ImportError } from './import-error.ts'
import { jsonRecords } from './json-records.ts'
import type { Format, JsonFormat, SourceRecord } from './neutral.ts'
import type { ImportOptions } from './options.ts'
import { type Bytes, unpackBytes } from './unpack-bytes.ts'

export type ImportFile = { name: string; bytes: Bytes }

/** What the files hold, before any option but the encoding is applied. */
export type Reading = { formats: [Format, ...Format[]]; records: SourceRecord[] }

/** The first that recognises a file reads it. */
const JSON_FORMATS = [githubRest, githubCli]

/** Reads and checks the whole of every file, in any order. Throws an `ImportError`, and writes nothing. */
export async function readImport(files: ImportFile[], _options: ImportOptions = {}): Promise<Reading> {
  const records: SourceRecord[] = []
  const formats = new Set<Format>()
  const withinLimit = sizeLimit()

  for (const { name, bytes } of files) {
    try {
      for await (const read of readJson(decodeText(withinLimit(unpackBytes(bytes))))) {
        formats.add(read.format)
        records.push(...read.records)
      }
    } catch (error) {
      throw error instanceof ImportError
        ? new ImportError(`“${name}” cannot be imported. ${error.message}`)
        : error
    }
  }

  const [format, ...others] = formats
  if (!format)
    throw new ImportError(files.length === 1 ? 'The file holds no issues.' : 'The files hold no issues.')
  return { formats: [format, ...others], records }
}

async function* readJson(text: AsyncIterable<string>) {
  let format: JsonFormat | undefined
  for await (const { value, place } of jsonRecords(text)) {
    format ??= JSON_FORMATS.find(({ recognises }) => recognises(value))
    try {
      if (!format)
        throw new ImportError('is neither a GitHub issue, with a “number” and a “title”, nor a comment.')
      yield { format, records: format.read(value) }
    } catch (error) {
      throw error instanceof ImportError ? new ImportError(`${place} ${error.message}`) : error
    }
  }
}

/** One allowance for all the files together. */
function sizeLimit() {
  let left: number = LIMITS.importBytes
  return async function* (bytes: Bytes) {
    for await (const chunk of bytes) {
      left -= chunk.length
      if (left < 0) {
        const megabytes = LIMITS.importBytes / 2 ** 20
        throw new ImportError(
          `One import can hold ${megabytes} MB after unpacking. Split it into smaller files.`,
        )
      }
      yield chunk
    }
  }
}
