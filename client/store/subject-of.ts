import type { Doc } from '#shared/model/doc.ts'

/** What to call a record in a list of changes. */
export function subjectOf(doc: Doc | undefined): string {
  if (doc?.kind === 'issue') return doc.title
  return doc?.kind === 'tracker' ? doc.name : ''
}
