import type { Invitation } from '#shared/protocol/invitations.ts'
import type { Queryable } from './database.ts'
import { hashToken } from './hash-token.ts'

const COLUMNS = `id, role, email, created_by AS "createdBy", cardinality(used_by) AS uses,
                 (extract(epoch FROM expires_at) * 1000)::bigint AS "expiresAt"`

export async function saveInvitation(
  database: Queryable,
  trackerId: string,
  token: string,
  invitation: Invitation,
) {
  const { id, role, email, createdBy, expiresAt } = invitation
  await database.query('DELETE FROM invitations WHERE stream_id = $1 AND expires_at <= now()', [trackerId])
  await database.query('INSERT INTO invitations VALUES ($1, $2, $3, $4, $5, $6, $7)', [
    trackerId,
    id,
    hashToken(token),
    role,
    email,
    createdBy,
    new Date(expiresAt),
  ])
}

export async function readInvitations(database: Queryable, trackerId: string): Promise<Invitation[]> {
  const { rows } = await database.query<Invitation>(
    `SELECT ${COLUMNS} FROM invitations WHERE stream_id = $1 AND expires_at > now() ORDER BY expires_at DESC`,
    [trackerId],
  )
  return rows
}

export async function readInvitation(database: Queryable, token: string) {
  const { rows } = await database.query<Invitation & { trackerId: string; usedBy: string[] }>(
    `SELECT ${COLUMNS}, stream_id AS "trackerId", used_by AS "usedBy"
     FROM invitations WHERE token_hash = $1 AND expires_at > now()`,
    [hashToken(token)],
  )
  return rows[0]
}

export async function recordUse(database: Queryable, token: string, accountId: string) {
  await database.query(
    'UPDATE invitations SET used_by = used_by || $2::uuid WHERE token_hash = $1 AND NOT $2::uuid = ANY(used_by)',
    [hashToken(token), accountId],
  )
}

/** Returns whether there was one. */
export async function deleteInvitation(database: Queryable, trackerId: string, id: string) {
  const { rowCount } = await database.query('DELETE FROM invitations WHERE stream_id = $1 AND id = $2', [
    trackerId,
    id,
  ])
  return rowCount === 1
}
