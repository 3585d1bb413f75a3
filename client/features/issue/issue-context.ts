import { createContext, use } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'
import { hasRole } from '#shared/model/person.ts'
import type { ArgsOf, Intent } from '#shared/operations/intent.ts'

type IssueOperation = Extract<Intent, { issueId: string }>['name']

/** It holds only the id, so that a change to the issue does not draw all of its comments again. */
export const IssueIdContext = createContext('')

const worked = (saving: Promise<unknown>) =>
  saving.then(
    () => true,
    (error: unknown) => {
      showError(error)
      return false
    },
  )

/** What the reader can do to the open issue. */
export function useIssueActions() {
  const { replica, tracker, role } = useTracker()
  const issueId = use(IssueIdContext)
  const undoable = useUndoable()
  const intent = <Name extends IssueOperation>(name: Name, args: ArgsOf<Name>) =>
    ({ name, trackerId: tracker.id, issueId, args }) as Intent
  const commit = <Name extends IssueOperation>(name: Name, args: ArgsOf<Name>) =>
    replica.commit(intent(name, args))

  return {
    mayEdit: hasRole(role, 'editor'),
    mayPurge: role === 'owner',
    /** For forms, which show a failure themselves. */
    commit,
    /** For buttons: shows a failure, and tells whether it worked. */
    attempt: <Name extends IssueOperation>(name: Name, args: ArgsOf<Name>) => worked(commit(name, args)),
    /** Like `attempt`, for a change that is announced with an offer to undo it. */
    attemptUndoable: (message: string, intents: Intent[]) => worked(undoable(message, { replica, intents })),
    intent,
    draftName: (part: string) => `issue/${issueId}/${part}`,
  }
}
