import { createHash } from 'node:crypto'

/** Tokens are long and random, so a fast hash keeps them as safe as a slow one would. */
export const hashToken = (token: string) => createHash('sha256').update(token).digest('hex')
