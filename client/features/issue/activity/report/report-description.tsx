import { Button } from '@mantine/core'
import { IconPhotoOff } from '@tabler/icons-react'
import { useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Attachment, Issue } from '#shared/model/issue.ts'
import { IssueDescription } from '../../issue-text.tsx'
import classes from './report.module.css'
import { ReporterText } from './reporter-text.tsx'

/** Once the team has edited it, it is their Markdown like any other description. */
export function ReportDescription({ issue }: { issue: Issue }) {
  const isEdited = issue.history.some((entry) => entry.type === 'edited' && !entry.commentId)
  return (
    <>
      {isEdited ? <IssueDescription body={issue.body} /> : <ReporterText text={issue.body} />}
      {issue.attachments?.map((attachment) => (
        <Screenshot key={attachment.id} attachment={attachment} />
      ))}
    </>
  )
}

function Screenshot({ attachment }: { attachment: Attachment }) {
  const url = `/api/v1/trackers/${useTracker().tracker.id}/attachments/${attachment.id}`
  const [failed, setFailed] = useState(false)
  return failed ? (
    <p className={classes.missing}>
      <IconPhotoOff size={16} />
      The screenshot is on the server, and could not be loaded.
      <Button variant="default" size="xs" flex="none" onClick={() => setFailed(false)}>
        Try again
      </Button>
    </p>
  ) : (
    <a className={classes.screenshot} href={url} target="_blank" rel="noreferrer" title="Open at full size">
      <img src={url} alt="The reporter’s screenshot" onError={() => setFailed(true)} />
    </a>
  )
}
