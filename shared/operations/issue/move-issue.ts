import { movedToSchema } from '../../model/issue.ts'
import { defineIssueOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'

/**
 * The second half of a move: the copy in the other tracker is an operation of its own, which may be refused. So
 * the original keeps its text, in the trash, along with any edit that arrives later.
 */
export const moveIssue = defineIssueOperation({
  name: 'issue.move',
  role: 'editor',
  args: movedToSchema,
  apply(issue, movedTo, { stamp }) {
    if (issue.movedTo?.issueId === movedTo.issueId) return issue
    if (issue.movedTo) throw new Refusal('moved', 'Someone else moved it first, so there are now two copies.')
    const history = [...issue.history, { ...stamp, type: 'moved' as const }]
    return { ...issue, movedTo, deletedAt: issue.deletedAt ?? stamp.at, history }
  },
  describe: () => 'Moved the issue to another tracker',
})
