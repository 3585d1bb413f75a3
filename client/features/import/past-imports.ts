import type { ImportOptions } from '#shared/import/options.ts'

const KEY = 'cairn.1.imports'
const KEPT = 8

/** What was chosen for a set of files. Its issues are only recognised again if they are mapped in the same way. */
export type PastImport = {
  options: ImportOptions
  name?: string
  /** The tracker that the files were being written to, until the last batch is in. */
  unfinishedIn?: string
}

type Entry = PastImport & { files: [name: string, size: number][] }

/** No dates, since a copy of a file is the same file. */
const describe = (files: File[]) => files.map(({ name, size }): [string, number] => [name, size]).sort()
const isFor = (files: File[]) => (entry: Entry) => String(entry.files) === String(describe(files))

/** The latest first. */
export function pastImports(): Entry[] {
  try {
    return [...JSON.parse(localStorage.getItem(KEY) ?? '[]')]
  } catch {
    return []
  }
}

export const recallImport = (files: File[]): PastImport | undefined => pastImports().find(isFor(files))

export function rememberImport(files: File[], change: Partial<PastImport>) {
  const entry = { options: {}, ...recallImport(files), ...change, files: describe(files) }
  const others = pastImports().filter((other) => !isFor(files)(other))
  const kept = others.filter(({ unfinishedIn }, index) => unfinishedIn || index < KEPT)
  try {
    localStorage.setItem(KEY, JSON.stringify([entry, ...kept]))
  } catch {
    // The import still resumes from inside its tracker, with the choices made again.
  }
}
