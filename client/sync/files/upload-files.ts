import * as z from 'zod/mini'
import type { Upload } from '#client/store/database.ts'
import { nextUploads, type Outcome, prospectOf, recordUpload } from '#client/store/files/next-uploads.ts'
import type { Replica } from '#client/store/replica.ts'
import { attachmentsPath, storedFilesSchema, UPLOAD_REFUSALS } from '#shared/protocol/attachments.ts'
import type { CallServer } from '../server-client.ts'
import { ServerError } from '../transport.ts'
import { patiently } from '../wait-while-busy.ts'

const LANDED: Outcome = { state: 'settled', landed: true }

/**
 * Before sending more than this, the device asks whether the server has the file and has room for it. A browser may
 * not show a refusal that comes while it is still sending, and a proxy may pass nothing on until it has everything.
 */
const ASK_FIRST_BYTES = 256 * 1024

/** Gives each pending file one try. One that fails keeps its reason, and holds back no other. */
export async function uploadFiles(replica: Replica, callOnce: CallServer) {
  const call = patiently(callOnce)

  async function send({ trackerId, issueId, id, landed }: Upload, content: Blob) {
    const path = attachmentsPath(trackerId)
    const query = new URLSearchParams({ issue: issueId, account: replica.actor.id })
    if (landed || content.size > ASK_FIRST_BYTES) {
      const { ids, overQuota } = await call(`${path}?${query}&bytes=${content.size}`, {
        schema: storedFilesSchema,
      })
      if (ids.includes(id)) return LANDED
      if (overQuota) throw new ServerError('too-large', overQuota)
    }
    await call(`${path}/${id}?${query}`, {
      method: 'PUT',
      body: content,
      schema: storedFilesSchema.check(z.refine(({ ids }) => ids.includes(id))),
    })
    return LANDED
  }

  for (const upload of await nextUploads(replica)) {
    const { epoch, content, obstacle } = await prospectOf(replica, upload)
    if (obstacle) await recordUpload(replica, upload, epoch, notOwed(upload, obstacle))
    if (!content) continue
    const outcome = await send(upload, content).catch((error: ServerError) => outcomeOf(upload, error))
    await recordUpload(replica, upload, epoch, outcome)
  }
}

/** A copy of what the server once had is only a favour to it, which a viewer, say, cannot do. */
const notOwed = ({ landed }: Upload, reason: string): Outcome =>
  landed ? { state: 'settled' } : { state: 'refused', reason }

function outcomeOf(upload: Upload, error: unknown): Outcome {
  if (!(error instanceof ServerError)) throw error
  const { kind, code = '', message: reason } = error
  if (kind === 'too-large') return { state: 'refused', reason }
  return UPLOAD_REFUSALS.includes(code) ? notOwed(upload, reason) : { reason }
}
