import type { Summary } from '../model/summary.ts'
import { mapProse } from './map-prose.ts'
import { findReferenced, ISSUE_REFERENCE } from './references.ts'

/** A provisional number may yet go to another issue, so a reference to one is saved as its id (sync rule 2). */
export const pinReferences = (text: string, issues: readonly Summary[]) =>
  pinWhere(text, (numberOrId) => {
    const issue = findReferenced(issues, numberOrId)
    return issue?.provisional ? issue.id : undefined
  })

/** Keeps references pointing at issues that have lost their numbers, given each one's id by its former number. */
export const pinFormerNumbers = (text: string, issueIds: ReadonlyMap<number, string>) =>
  text.includes('#') ? pinWhere(text, (numberOrId) => issueIds.get(Number(numberOrId))) : text

const pinWhere = (text: string, idFor: (numberOrId: string) => string | undefined) =>
  mapProse(text, (prose) =>
    prose.replace(ISSUE_REFERENCE, (reference, numberOrId: string, offset: number) => {
      const id = idFor(numberOrId)
      const isLinkAddress = prose.endsWith('](', offset)
      return id && !isLinkAddress ? `#${id}` : reference
    }),
  )
