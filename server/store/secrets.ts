import { randomBytes } from 'node:crypto'
import type { Queryable } from './database.ts'

/** Made by whichever server asks first, and the same for all of them from then on. */
export async function loadSecret(database: Queryable, name: string): Promise<string> {
  const { rows } = await database.query(
    `INSERT INTO secrets (name, value) VALUES ($1, $2)
     ON CONFLICT (name) DO UPDATE SET value = secrets.value
     RETURNING value`,
    [name, randomBytes(32).toString('base64url')],
  )
  return rows[0].value
}
