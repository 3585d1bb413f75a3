import { counted } from '../import/counted.ts'
import { LIMITS } from '../limits.ts'

export type MissingFile = { id: string; name: string; place: string; reason: string }

/** Filled in while an export is written, so that it serves for progress too. */
export type ExportReport = ReturnType<typeof emptyReport>

export const emptyReport = () => ({
  trackerName: '',
  issuesRead: 0,
  issues: 0,
  filesWanted: 0,
  filesTried: 0,
  files: 0,
  missing: [] as MissingFile[],
  /** The length of all but the files, which is what an import has to hold in memory. */
  textChars: 0,
  /** The numbers of the issues that have a cell cut short. */
  cut: [] as number[],
})

const NAMED = 10

/** What to know about a finished export, apart from its missing files. */
export function exportWarnings({ cut, textChars }: ExportReport): string[] {
  const numbers = cut.slice(0, NAMED).map((number) => `#${number}`)
  const more = cut.length > NAMED ? ` and ${(cut.length - NAMED).toLocaleString('en')} more` : ''
  return [
    cut.length > 0 &&
      `A cell in Excel holds 32,767 characters, so the text of ${counted(cut.length, 'issue')} is cut short: ${numbers.join(', ')}${more}. An archive has all of it.`,
    textChars > LIMITS.importBytes &&
      `Its issues come to more than the ${LIMITS.importBytes / 2 ** 20} MB that an import can hold, so Cairn cannot read this archive back.`,
  ].filter((warning) => warning !== false)
}
