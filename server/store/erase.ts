import { namedPerson } from '#shared/model/person.ts'
import type { Queryable } from './database.ts'
import { ANY_ACTOR } from './receipts.ts'

const BESIDE_ISSUES = ['reporters', 'attachments']

/** A reporter has no account, so the id under which they act holds the name that they gave. */
const forgetReporters = (table: 'receipts' | 'changes') =>
  `UPDATE ${table} SET actor_id = '${ANY_ACTOR}' WHERE stream_id = $1 AND starts_with(actor_id, '${namedPerson('')}')`

/** A purged tracker keeps only its tombstone and receipts, which hold no text. */
export async function eraseTracker(transaction: Queryable, streamId: string) {
  for (const table of ['issues', 'invitations', 'changes', 'renumberings', ...BESIDE_ISSUES]) {
    await transaction.query(`DELETE FROM ${table} WHERE stream_id = $1`, [streamId])
  }
  await transaction.query(forgetReporters('receipts'), [streamId])
}

export async function eraseAroundIssues(transaction: Queryable, streamId: string, issueIds: string[]) {
  if (issueIds.length === 0) return
  for (const table of BESIDE_ISSUES) {
    await transaction.query(`DELETE FROM ${table} WHERE stream_id = $1 AND issue_id = ANY($2::uuid[])`, [
      streamId,
      issueIds,
    ])
  }
  for (const table of ['receipts', 'changes'] as const)
    await transaction.query(`${forgetReporters(table)} AND target_id = ANY($2::uuid[])`, [streamId, issueIds])
}

/** A purged comment takes its files off the issue's list. Their content goes, and so do their names in the log. */
export async function eraseUnlistedFiles(transaction: Queryable, streamId: string, issueIds: string[]) {
  if (issueIds.length === 0) return
  await transaction.query(
    `DELETE FROM attachments AS file USING issues
     WHERE file.stream_id = $1 AND file.issue_id = ANY($2::uuid[]) AND issues.stream_id = $1 AND issues.id = file.issue_id
       AND NOT doc->'attachments' @> jsonb_build_array(jsonb_build_object('id', file.id))`,
    [streamId, issueIds],
  )
  await transaction.query(
    `UPDATE changes SET args = NULL FROM issues
     WHERE changes.stream_id = $1 AND target_id = ANY($2::uuid[]) AND name = 'issue.attach'
       AND issues.stream_id = $1 AND issues.id = target_id
       AND NOT doc->'attachments' @> jsonb_build_array(jsonb_build_object('id', args->'id'))`,
    [streamId, issueIds],
  )
}

/** Removes what was private to an account, whose id is also that stream's. */
export async function erasePersonalStream(transaction: Queryable, accountId: string) {
  await transaction.query('DELETE FROM streams WHERE id = $1', [accountId])
  await transaction.query('DELETE FROM members WHERE account_id = $1', [accountId])
  for (const table of ['heads', 'receipts', 'changes'])
    await transaction.query(`DELETE FROM ${table} WHERE stream_id = $1`, [accountId])
}
