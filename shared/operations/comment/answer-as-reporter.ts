import { defineIssueOperation } from '../definition.ts'
import { addingComment } from './add-comment.ts'

/** The server runs this for whoever holds a report's private link. */
export const answerAsReporter = defineIssueOperation({
  ...addingComment({ reporter: 'from' }),
  name: 'comment.answer',
  role: 'server',
  describe: () => 'Answered as the reporter',
})
