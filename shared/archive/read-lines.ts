import { en } from 'zod/locales'
import type * as z from 'zod/mini'
import { decodeText } from '../import/decode-text.ts'
import { ImportError } from '../import/import-error.ts'
import type { Bytes } from '../import/unpack-bytes.ts'
import { LIMITS } from '../limits.ts'
import { ARCHIVE_VERSION, headerSchema, type Line, lineSchema } from './archive-lines.ts'

const { localeError } = en()

const UPDATE = 'Update Cairn, or reload the app if it is updated already, and import it again.'
const CUT_SHORT = 'It was cut short, perhaps by a download that did not finish. Copy or export it again.'

export const damaged = (number: number, cause: string) =>
  new ImportError(`Line ${number.toLocaleString('en')} is damaged. ${cause}`)

/** The lines of an unpacked archive, numbered from 1. */
export async function* splitLines(bytes: Bytes): AsyncGenerator<{ text: string; number: number }> {
  let pending = ''
  let number = 1
  for await (const chunk of decodeText(bytes, 'utf-8', () => {})) {
    for (const [index, part] of chunk.split('\n').entries()) {
      if (index > 0) {
        yield { text: pending, number: number++ }
        pending = ''
      }
      pending += part
    }
    if (pending.length > LIMITS.importBytes / 2)
      throw damaged(number, 'It is longer than any that Cairn writes.')
  }
  if (pending) yield { text: pending, number }
}

export function readHeader(text: string) {
  const value = parseJson(text, 1) as { version?: unknown }
  // Told before the rest is checked, since a later version may have another header.
  if (typeof value.version === 'number' && value.version > ARCHIVE_VERSION) {
    throw new ImportError(
      `It is an archive of version ${value.version}, and this Cairn reads up to version ${ARCHIVE_VERSION}. ${UPDATE}`,
    )
  }
  return check(headerSchema, value, 1)
}

export const readLine = (text: string, number: number): Line =>
  check(lineSchema, parseJson(text, number), number)

export const cutShort = (lines: number) =>
  new ImportError(`It ends after line ${lines.toLocaleString('en')}, before its closing line. ${CUT_SHORT}`)

function parseJson(text: string, number: number): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw damaged(number, text.trimEnd().endsWith('}') ? 'It is not valid JSON.' : CUT_SHORT)
  }
}

function check<T>(schema: z.ZodMiniType<T>, value: unknown, number: number): T {
  const { data, error } = schema.safeParse(value, { error: localeError })
  if (!error) return data
  const unknown = error.issues.find((issue) => issue.code === 'unrecognized_keys')
  if (unknown) {
    const path = [...unknown.path, unknown.keys[0]].join('.')
    throw new ImportError(`Line ${number} holds “${path}”, which this Cairn would lose. ${UPDATE}`)
  }
  const { message = '', path = [] } = error.issues[0] ?? {}
  throw damaged(number, `${message.replace(/\.$/, '')} (${path.join('.') || 'the whole line'}).`)
}
