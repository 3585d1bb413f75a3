import { createHash } from 'node:crypto'
import { stringify } from 'safe-stable-stringify'
import type { Doc } from '#shared/model/doc.ts'

/** An issue or a stream's root, with the operations that were applied to it, oldest first. */
export type StoredRecord<D extends Doc = Doc> = { version: number; doc: D; operationIds: string[] }

export type EncodedRecord<D extends Doc = Doc> = StoredRecord<D> & { json: string; digest: string }

/** Keys are sorted, so that the text is the same after the document has been through JSONB and a device. */
export const canonicalJson = (doc: Doc) => stringify(doc) as string

/** A hash of everything that the seal on a copy vouches for (sync rule 11). */
export const digestOf = (json: string, operationIds: string[]) =>
  createHash('sha256').update(json).update(`\n${operationIds.join()}`).digest('base64url')
