import * as z from 'zod/mini'
import { idSchema } from '../model/fields.ts'

export const attachmentsPath = (trackerId: string) => `/api/v1/trackers/${trackerId}/attachments`

/** The attachments of one issue whose content the server has. It answers an upload too. */
export const storedFilesSchema = z.object({
  ids: z.array(idSchema),
  /** Why an upload of the size that the request named would be refused. */
  overQuota: z.optional(z.string()),
})

/** Sending the same upload again would not change these answers. */
export const UPLOAD_REFUSALS = ['forbidden', 'purged', 'wrong-content']
