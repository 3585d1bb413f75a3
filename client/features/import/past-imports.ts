import { readShadowDraft, writeShadowDraft } from '#client/store/shadow-drafts.ts'
import type { Workspace } from '#client/store/workspace.ts'
import type { ImportOptions } from '#shared/import/options.ts'

/** The choices name files, columns and people, so they lie with the account's drafts, which signing out forgets. */
const KEY = 'imports'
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

/** The latest first. An account starts from what was chosen on the device before signing in. */
export function pastImports({ home, device }: Workspace): Entry[] {
  try {
    return [...JSON.parse(readShadowDraft(home.actor, KEY) ?? readShadowDraft(device.actor, KEY) ?? '[]')]
  } catch {
    return []
  }
}

export const recallImport = (workspace: Workspace, files: File[]): PastImport | undefined =>
  pastImports(workspace).find(isFor(files))

/** If storage fails, the import still resumes from inside its tracker, with the choices made again. */
export function rememberImport(workspace: Workspace, files: File[], change: Partial<PastImport>) {
  const entry = { options: {}, ...recallImport(workspace, files), ...change, files: describe(files) }
  const others = pastImports(workspace).filter((other) => !isFor(files)(other))
  const kept = others.filter(({ unfinishedIn }, index) => unfinishedIn || index < KEPT)
  writeShadowDraft(workspace.home.actor, KEY, JSON.stringify([entry, ...kept]))
}
