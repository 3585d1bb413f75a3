import { addComment } from './comment/add-comment.ts'
import { answerAsReporter } from './comment/answer-as-reporter.ts'
import { deleteComment } from './comment/delete-comment.ts'
import { editComment } from './comment/edit-comment.ts'
import { purgeComment } from './comment/purge-comment.ts'
import { replyToReporter } from './comment/reply-to-reporter.ts'
import { restoreComment } from './comment/restore-comment.ts'
import type { AnyDefinition } from './definition.ts'
import { acceptReport } from './issue/accept-report.ts'
import { assignIssue } from './issue/assign-issue.ts'
import { createIssue } from './issue/create-issue.ts'
import { deleteIssue } from './issue/delete-issue.ts'
import { editIssue } from './issue/edit-issue.ts'
import { importIssue } from './issue/import-issue.ts'
import { labelIssue } from './issue/label-issue.ts'
import { purgeIssue } from './issue/purge-issue.ts'
import { reportIssue } from './issue/report-issue.ts'
import { resolveConflict } from './issue/resolve-conflict.ts'
import { restoreIssue } from './issue/restore-issue.ts'
import { followIssue } from './personal/follow-issue.ts'
import { markRead } from './personal/mark-read.ts'
import { starTracker } from './personal/star-tracker.ts'
import { createLabel } from './tracker/create-label.ts'
import { createMilestone } from './tracker/create-milestone.ts'
import { createStatus } from './tracker/create-status.ts'
import { createTracker } from './tracker/create-tracker.ts'
import { deleteStatus } from './tracker/delete-status.ts'
import { deleteTracker } from './tracker/delete-tracker.ts'
import { joinTracker } from './tracker/join-tracker.ts'
import { leaveTracker } from './tracker/leave-tracker.ts'
import { purgeTracker } from './tracker/purge-tracker.ts'
import { renameMember } from './tracker/rename-member.ts'
import { renameTracker } from './tracker/rename-tracker.ts'
import { reserveNumbers } from './tracker/reserve-numbers.ts'
import { restoreTracker } from './tracker/restore-tracker.ts'
import { setRole } from './tracker/set-role.ts'
import { takeReports } from './tracker/take-reports.ts'

/** Everything that can happen to a tracker, an issue or an account's private data. */
export const DEFINITIONS = [
  acceptReport,
  addComment,
  answerAsReporter,
  assignIssue,
  createIssue,
  createLabel,
  createMilestone,
  createStatus,
  createTracker,
  deleteComment,
  deleteIssue,
  deleteStatus,
  deleteTracker,
  editComment,
  editIssue,
  followIssue,
  importIssue,
  joinTracker,
  labelIssue,
  leaveTracker,
  markRead,
  purgeComment,
  purgeIssue,
  purgeTracker,
  renameMember,
  renameTracker,
  replyToReporter,
  reportIssue,
  reserveNumbers,
  resolveConflict,
  restoreComment,
  restoreIssue,
  restoreTracker,
  setRole,
  starTracker,
  takeReports,
] as const

const BY_NAME = new Map<string, AnyDefinition>(DEFINITIONS.map((definition) => [definition.name, definition]))

export const findDefinition = (name: string) => BY_NAME.get(name)
