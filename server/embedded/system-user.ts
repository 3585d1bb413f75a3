import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { StartupError } from '../startup-error.ts'

export const run = promisify(execFile)

/** Whom PostgreSQL's programs run as, in the form that `spawn` takes. Empty means the current user. */
export type SystemUser = { uid?: number; gid?: number }

export const isRoot = () => process.getuid?.() === 0

/** PostgreSQL refuses to run as root, so root lends it an account that the system already has. */
export async function findSystemUser(names = ['postgres', 'nobody']): Promise<SystemUser> {
  if (!isRoot()) return {}
  for (const name of names) {
    const id = async (flag: string) => Number((await run('id', [flag, name])).stdout)
    const found = await Promise.all([id('-u'), id('-g')]).catch(() => undefined)
    if (found) return { uid: found[0], gid: found[1] }
  }
  throw new StartupError(
    `PostgreSQL cannot run as root and there is no user named ${names.join(' or ')}. Add one, start Cairn as an ordinary user, or set DATABASE_URL.`,
  )
}

export async function handOver(folder: string, { uid, gid }: SystemUser): Promise<void> {
  if (uid !== undefined) await run('chown', ['-R', `${uid}:${gid}`, folder])
}
