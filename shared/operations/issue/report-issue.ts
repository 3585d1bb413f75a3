import * as z from 'zod/mini'
import { textSchema, titleSchema } from '../../model/fields.ts'
import { attachmentSchema } from '../../model/issue.ts'
import { statusFor } from '../../model/tracker.ts'
import { defineIssueOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'
import { newIssue } from './new-issue.ts'

/** The server runs this for someone with no account, who is then only a name. */
export const reportIssue = defineIssueOperation({
  name: 'issue.report',
  role: 'server',
  args: z.strictObject({
    title: titleSchema,
    body: textSchema,
    attachments: z.optional(z.array(attachmentSchema)),
  }),
  create(report, context) {
    const { tracker } = context
    if (!tracker.takesReports || tracker.deletedAt)
      throw new Refusal('closed', 'This form is not taking reports.')
    const issue = newIssue({ ...report, statusId: statusFor(tracker, 'backlog').id }, context)
    return { ...issue, report: { accepted: false } }
  },
  apply: (issue) => issue,
  describe: () => 'Reported a problem',
})
