import { use, useEffect, useState } from 'react'
import { viewContent } from '#client/store/files/stored-files.ts'
import { isImageType } from '#shared/files/image-type.ts'
import type { Attachment } from '#shared/model/issue.ts'
import { useSession } from '../data/session-context.ts'
import { useTracker } from '../data/workspace-context.ts'
import { AttachedToContext } from './use-attachment.ts'

export type ImageState = { url?: string; lack?: 'not-uploaded' | 'unreachable' | 'no-image' }

/** An image that could not be had is asked for again after each sync, which its upload sets off. */
export function useImageUrl({ id, name, type, bytes }: Attachment): ImageState {
  const { replica, tracker } = useTracker()
  const { engine } = useSession()
  const issueId = use(AttachedToContext)
  const [state, setState] = useState<ImageState>({})

  useEffect(() => {
    let url: string | undefined
    let isWanted = true
    let tries = Promise.resolve()

    async function load() {
      if (!isWanted) return
      const content = await viewContent(replica, tracker.id, issueId, { id, name, type, bytes }).catch(
        () => null,
      )
      if (!isWanted) return
      if (!content) return setState({ lack: content === null ? 'unreachable' : 'not-uploaded' })
      isWanted = false
      url = isImageType(content.type) ? URL.createObjectURL(content) : undefined
      setState(url ? { url } : { lack: 'no-image' })
    }
    function tryNext() {
      tries = tries.then(load)
    }

    tryNext()
    const unsubscribe = engine?.onSuccess(tryNext)
    return () => {
      isWanted = false
      unsubscribe?.()
      if (url) URL.revokeObjectURL(url)
    }
  }, [replica, engine, tracker.id, issueId, id, name, type, bytes])

  return state
}
