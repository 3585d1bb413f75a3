import type { Attachment } from '#shared/model/issue.ts'
import { readIssues } from '../read-issues.ts'
import type { TrackerHandle } from '../workspace.ts'
import { loadContent, saveContent } from './stored-files.ts'
import { liveFiles, queueUploads } from './uploads.ts'

/**
 * Gives another tracker the content of these files, under the same ids. They are uploaded there once `toIssueId`
 * lists them, whether it does already or is made later. Call it first: it throws if a file cannot be had.
 */
export async function copyAttachments(
  from: TrackerHandle,
  to: TrackerHandle,
  files: Attachment[],
  toIssueId: string,
) {
  const { replica, tracker } = to
  for (const file of files.filter(({ removed }) => !removed)) {
    const content = await loadContent(from.replica, from.tracker.id, file).catch((cause: Error) => {
      throw new Error(`“${file.name}” is not on this device, and could not be fetched. ${cause.message}`, {
        cause,
      })
    })
    if (!content) throw new Error(`“${file.name}” has not been uploaded yet, so it cannot be copied.`)
    await saveContent(replica, tracker.id, file, content)
  }
  await replica.write(async () => {
    const [issue] = await readIssues(replica, tracker.id, [toIssueId])
    await queueUploads(replica, tracker.id, toIssueId, liveFiles(issue))
  })
  replica.onCommit()
}
