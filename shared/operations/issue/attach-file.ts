import * as z from 'zod/mini'
import { attachmentSchema } from '../../model/issue.ts'
import { defineIssueOperation } from '../definition.ts'

/** It carries only the file's name and size. The content travels apart, so that it holds back no other change. */
export const attachFile = defineIssueOperation({
  name: 'issue.attach',
  role: 'editor',
  args: z.omit(attachmentSchema, { removed: true }),
  apply(issue, file, { stamp }) {
    const { attachments = [] } = issue
    if (attachments.some(({ id, removed }) => id === file.id && !removed)) return issue
    return {
      ...issue,
      attachments: [...attachments.filter(({ id }) => id !== file.id), file],
      history: [...issue.history, { ...stamp, type: 'attached', added: [file.id], removed: [] }],
    }
  },
  describe: () => 'Attached a file',
  typed: ({ name }) => [name],
  introduces: ({ id }) => [id],
})
