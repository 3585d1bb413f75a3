import { useState } from 'react'
import { loadContent } from '#client/store/files/stored-files.ts'
import type { Attachment } from '#shared/model/issue.ts'
import { useTracker } from '../data/workspace-context.ts'
import { saveFile } from '../save-file.ts'
import { showError } from '../show-error.ts'

/** The props of a button that saves a file, fetching it first if need be. */
export function useDownload(file: Attachment) {
  const { replica, tracker } = useTracker()
  const [isBusy, setBusy] = useState(false)

  async function download() {
    const content = await loadContent(replica, tracker.id, file).catch((cause: Error) => {
      throw new Error(`“${file.name}” is not on this device. ${cause.message}`, { cause })
    })
    if (!content) throw new Error(`“${file.name}” is not uploaded yet. Try again once its author has synced.`)
    saveFile(file.name, content)
  }

  function onClick() {
    if (isBusy) return
    setBusy(true)
    download()
      .catch(showError)
      .finally(() => setBusy(false))
  }
  return { onClick, 'aria-busy': isBusy }
}
