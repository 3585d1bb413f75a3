import type { Summary } from '../model/summary.ts'
import { mapProse } from './map-prose.ts'
import { findReferenced, ISSUE_REFERENCE } from './references.ts'

/** A provisional number may yet go to another issue, so a reference to one is saved as its id (sync rule 2). */
export const pinReferences = (text: string, issues: readonly Summary[]) =>
  mapProse(text, (prose) =>
    prose.replace(ISSUE_REFERENCE, (reference, numberOrId: string, offset: number) => {
      const issue = findReferenced(issues, numberOrId)
      const isLinkAddress = prose.endsWith('](', offset)
      return issue?.provisional && !isLinkAddress ? `#${issue.id}` : reference
    }),
  )
