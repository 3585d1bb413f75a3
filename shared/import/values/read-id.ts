import { LIMITS } from '../../limits.ts'
import { readNumber } from './field-values.ts'

/** `text` is `#12` for a plain number, however a spreadsheet spelled it, and otherwise the id itself. */
export type SourceId = { text: string; number?: number; project?: string }

const KEY = /^(?:(\p{L}[\p{L}\d_]*)-|(\p{L}+)[_ ]?)(\d{1,9})$/u
const LONGEST = 200

export function readId(written: string): SourceId {
  const plain = written.normalize('NFKC').replace(/^#\s*0*(?=\d)|^0+(?=\d)/, '')
  const valid = (number: number) => (number >= 1 && number <= LIMITS.issueNumber ? number : undefined)
  const number = readNumber(/^\d{1,3}([,. ']\d{3})+$/.test(plain) ? plain.replace(/\D/g, '') : plain)
  if (number !== undefined && Number.isInteger(number)) return { text: `#${number}`, number: valid(number) }

  const [, project, prefix, digits] = KEY.exec(plain) ?? []
  const text = plain.replaceAll('#', '').slice(0, LONGEST)
  return digits ? { text, number: valid(Number(digits)), project: project ?? prefix } : { text }
}
