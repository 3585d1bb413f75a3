import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { defineIssueOperation } from '../definition.ts'
import { missing } from '../problem.ts'

export const detachFile = defineIssueOperation({
  name: 'issue.detach',
  role: 'editor',
  args: z.strictObject({ id: idSchema }),
  apply(issue, { id }, { stamp }) {
    const { attachments = [] } = issue
    const file = attachments.find((candidate) => candidate.id === id)
    if (!file) throw missing('attachment')
    if (file.removed) return issue
    return {
      ...issue,
      attachments: attachments.map((other) => (other === file ? { ...file, removed: true } : other)),
      history: [...issue.history, { ...stamp, type: 'attached', added: [], removed: [id] }],
    }
  },
  describe: () => 'Removed an attachment',
})
