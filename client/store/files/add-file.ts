import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { fileId } from '#shared/files/file-id.ts'
import { imageTypeOf, isImageType, OPAQUE_TYPE } from '#shared/files/image-type.ts'
import { LIMITS } from '#shared/limits.ts'
import type { Attachment } from '#shared/model/issue.ts'
import { cleanText } from '#shared/text/clean-text.ts'
import type { Replica } from '../replica.ts'
import { saveContent } from './stored-files.ts'

/** Gives a new file its id and keeps it on the device. Commit what it returns with `issue.attach`. */
export async function addFile(replica: Replica, trackerId: string, picked: File): Promise<Attachment> {
  // The end of a name that is too long is kept, since it holds the extension.
  const name = cleanText(picked.name.replace(/\s+/g, ' ').trim().slice(-LIMITS.nameChars)) || 'file'
  if (picked.size > LIMITS.attachmentBytes)
    throw new Error(
      `“${name}” is too large. An attachment can be at most ${LIMITS.attachmentBytes / 2 ** 20} MB.`,
    )

  const buffer = await picked.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`“${name}” could not be read. If it is a folder, zip it first.`, { cause })
  })
  const bytes = new Uint8Array(buffer)
  const claimed = isImageType(picked.type) ? '' : picked.type.slice(0, LIMITS.nameChars)
  const type = imageTypeOf(bytes) ?? (claimed || OPAQUE_TYPE)
  const file = { id: fileId(replica.newId(), await digest(bytes)), name, type, bytes: bytes.length }
  await saveContent(replica, trackerId, file, new Blob([bytes]))
  return file
}

/** The browser's own runs off the page's thread, but does not exist over plain HTTP. */
const digest = async (bytes: Uint8Array<ArrayBuffer>) =>
  bytesToHex(crypto.subtle ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)) : sha256(bytes))
