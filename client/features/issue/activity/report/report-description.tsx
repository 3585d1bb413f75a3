import { AttachedImage } from '#client/ui/files/attached-image.tsx'
import type { Issue } from '#shared/model/issue.ts'
import { AttachmentList } from '../../attachments/attachment-list.tsx'
import { WithAttachments } from '../../attachments/with-attachments.tsx'
import { DescriptionText } from '../../issue-text.tsx'
import { ReporterText } from './reporter-text.tsx'

/** Once the team has edited it, it is their Markdown like any other description. */
export function ReportDescription({ issue }: { issue: Issue }) {
  const isEdited = issue.history.some((entry) => entry.type === 'edited' && !entry.commentId)
  const screenshot = screenshotOf(issue)
  return (
    <>
      {isEdited ? <DescriptionText body={issue.body} /> : <ReporterText text={issue.body} />}
      {screenshot && (
        <WithAttachments>
          <div>
            <AttachedImage id={screenshot.id} alt="The reporter’s screenshot" />
          </div>
        </WithAttachments>
      )}
      <AttachmentList />
    </>
  )
}

/** The file that came with the report: the history does not begin its story with someone attaching it. */
function screenshotOf({ attachments, history }: Issue) {
  const entries = history.flatMap((entry) => (entry.type === 'attached' ? entry : []))
  return attachments?.find(({ id, removed }) => {
    const first = entries.find((entry) => [...entry.added, ...entry.removed].includes(id))
    return !removed && !first?.added.includes(id)
  })
}
