import type { Queryable } from './database.ts'

const BESIDE_ISSUES = ['reporters', 'attachments']

/** A purged tracker keeps only its tombstone and receipts, which hold no text. */
export async function eraseTracker(transaction: Queryable, streamId: string) {
  for (const table of ['issues', 'invitations', 'changes', 'renumberings', ...BESIDE_ISSUES]) {
    await transaction.query(`DELETE FROM ${table} WHERE stream_id = $1`, [streamId])
  }
}

export async function eraseAroundIssues(transaction: Queryable, streamId: string, issueIds: string[]) {
  if (issueIds.length === 0) return
  for (const table of BESIDE_ISSUES) {
    await transaction.query(`DELETE FROM ${table} WHERE stream_id = $1 AND issue_id = ANY($2::uuid[])`, [
      streamId,
      issueIds,
    ])
  }
}

/** A purged comment takes its files off the issue's list. */
export async function eraseUnlistedFiles(transaction: Queryable, streamId: string, issueIds: string[]) {
  if (issueIds.length === 0) return
  await transaction.query(
    `DELETE FROM attachments AS file USING issues
     WHERE file.stream_id = $1 AND file.issue_id = ANY($2::uuid[]) AND issues.stream_id = $1 AND issues.id = file.issue_id
       AND NOT doc->'attachments' @> jsonb_build_array(jsonb_build_object('id', file.id))`,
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
