import type { Queryable } from './database.ts'

const BESIDE_ISSUES = ['reporters', 'attachments']

/** A purged tracker keeps only its tombstone and receipts, which hold no text. */
export async function eraseTracker(transaction: Queryable, streamId: string) {
  for (const table of ['issues', 'invitations', ...BESIDE_ISSUES]) {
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

/** Removes what was private to an account, whose id is also that stream's. */
export async function erasePersonalStream(transaction: Queryable, accountId: string) {
  await transaction.query('DELETE FROM streams WHERE id = $1', [accountId])
  await transaction.query('DELETE FROM members WHERE account_id = $1', [accountId])
  for (const table of ['heads', 'receipts'])
    await transaction.query(`DELETE FROM ${table} WHERE stream_id = $1`, [accountId])
}
