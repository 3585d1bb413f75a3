import { createContext, use } from 'react'
import { readAttachments } from '#client/store/files/stored-files.ts'
import { LIMITS } from '#shared/limits.ts'
import type { Attachment } from '#shared/model/issue.ts'
import { useLive } from '../data/use-live.ts'
import { useTracker } from '../data/workspace-context.ts'

/** The id of the issue whose saved text is being shown. A preview has none. */
export const AttachedToContext = createContext('')

/** What the issue says of a file, once that has been read. A draft's file is known only by its link. */
export function useAttachment(id: string, linkText: string): Attachment | undefined {
  const { replica, tracker } = useTracker()
  const listed = useLive(readAttachments, replica, tracker.id, use(AttachedToContext))
  const unlisted = { id, name: linkText || 'file', type: '', bytes: LIMITS.attachmentBytes }
  return listed && (listed.find((file) => file.id === id) ?? unlisted)
}
