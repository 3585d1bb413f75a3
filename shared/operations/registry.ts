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
import { attachFile } from './issue/attach-file.ts'
import { createIssue } from './issue/create-issue.ts'
import { deleteIssue } from './issue/delete-issue.ts'
import { detachFile } from './issue/detach-file.ts'
import { editIssue } from './issue/edit-issue.ts'
import { importIssue } from './issue/import-issue.ts'
import { labelIssue } from './issue/label-issue.ts'
import { linkIssue } from './issue/link-issue.ts'
import { moveIssue } from './issue/move-issue.ts'
import { purgeIssue } from './issue/purge-issue.ts'
import { rankIssue } from './issue/rank-issue.ts'
import { reportIssue } from './issue/report-issue.ts'
import { resolveConflict } from './issue/resolve-conflict.ts'
import { restoreIssue } from './issue/restore-issue.ts'
import { createPersonalView } from './personal/create-personal-view.ts'
import { editPersonalView } from './personal/edit-personal-view.ts'
import { followIssue } from './personal/follow-issue.ts'
import { markRead } from './personal/mark-read.ts'
import { starTracker } from './personal/star-tracker.ts'
import { createChoice } from './tracker/create-choice.ts'
import { createField } from './tracker/create-field.ts'
import { createLabel } from './tracker/create-label.ts'
import { createMilestone } from './tracker/create-milestone.ts'
import { createStatus } from './tracker/create-status.ts'
import { createTemplate } from './tracker/create-template.ts'
import { createTracker } from './tracker/create-tracker.ts'
import { createView } from './tracker/create-view.ts'
import { deleteStatus } from './tracker/delete-status.ts'
import { deleteTracker } from './tracker/delete-tracker.ts'
import { editChoice } from './tracker/edit-choice.ts'
import { editField } from './tracker/edit-field.ts'
import { editLabel } from './tracker/edit-label.ts'
import { editMilestone } from './tracker/edit-milestone.ts'
import { editStatus } from './tracker/edit-status.ts'
import { editTemplate } from './tracker/edit-template.ts'
import { editView } from './tracker/edit-view.ts'
import { joinTracker } from './tracker/join-tracker.ts'
import { leaveTracker } from './tracker/leave-tracker.ts'
import { purgeTracker } from './tracker/purge-tracker.ts'
import { renameMember } from './tracker/rename-member.ts'
import { renameTracker } from './tracker/rename-tracker.ts'
import { reserveNumbers } from './tracker/reserve-numbers.ts'
import { restoreStatus } from './tracker/restore-status.ts'
import { restoreTracker } from './tracker/restore-tracker.ts'
import { setRole } from './tracker/set-role.ts'
import { takeReports } from './tracker/take-reports.ts'

/** Everything that can happen to a tracker, an issue or an account's private data. */
export const DEFINITIONS = [
  acceptReport,
  addComment,
  answerAsReporter,
  assignIssue,
  attachFile,
  createChoice,
  createField,
  createIssue,
  createLabel,
  createMilestone,
  createPersonalView,
  createStatus,
  createTemplate,
  createTracker,
  createView,
  deleteComment,
  deleteIssue,
  deleteStatus,
  deleteTracker,
  detachFile,
  editChoice,
  editComment,
  editField,
  editIssue,
  editLabel,
  editMilestone,
  editPersonalView,
  editStatus,
  editTemplate,
  editView,
  followIssue,
  importIssue,
  joinTracker,
  labelIssue,
  leaveTracker,
  linkIssue,
  markRead,
  moveIssue,
  purgeComment,
  purgeIssue,
  purgeTracker,
  rankIssue,
  renameMember,
  renameTracker,
  replyToReporter,
  reportIssue,
  reserveNumbers,
  resolveConflict,
  restoreComment,
  restoreIssue,
  restoreStatus,
  restoreTracker,
  setRole,
  starTracker,
  takeReports,
] as const

const BY_NAME = new Map<string, AnyDefinition>(DEFINITIONS.map((definition) => [definition.name, definition]))

export const findDefinition = (name: string) => BY_NAME.get(name)
