import { createContext, use } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { hasRole } from '#shared/model/person.ts'
import type { ArgsOf, Intent } from '#shared/operations/intent.ts'

type IssueOperation = Extract<Intent, { issueId: string }>['name']

/** It holds only the id, so that a change to the issue does not draw all of its comments again. */
export const IssueIdContext = createContext('')

/** What the reader can do to the open issue. */
export function useIssueActions() {
  const { replica, tracker, role } = useTracker()
  const issueId = use(IssueIdContext)
  const commit = <Name extends IssueOperation>(name: Name, args: ArgsOf<Name>) =>
    replica.commit({ name, trackerId: tracker.id, issueId, args } as Intent)

  return {
    mayEdit: hasRole(role, 'editor'),
    mayPurge: role === 'owner',
    /** For forms, which show a failure themselves. */
    commit,
    /** For buttons: shows a failure, and tells whether it worked. */
    attempt: <Name extends IssueOperation>(name: Name, args: ArgsOf<Name>) =>
      commit(name, args).then(
        () => true,
        (error: unknown) => {
          showError(error)
          return false
        },
      ),
    draftName: (part: string) => `issue/${issueId}/${part}`,
  }
}
