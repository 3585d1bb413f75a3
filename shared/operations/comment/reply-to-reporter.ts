import { defineIssueOperation } from '../definition.ts'
import { addingComment } from './add-comment.ts'

export const replyToReporter = defineIssueOperation({
  ...addingComment({ reporter: 'to' }),
  name: 'comment.reply',
  role: 'editor',
  describe: () => 'Replied to the reporter',
})
