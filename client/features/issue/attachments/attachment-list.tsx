import { ActionIcon } from '@mantine/core'
import { IconFile, IconPhoto, IconX } from '@tabler/icons-react'
import { use, useState } from 'react'
import { readAttachments } from '#client/store/files/stored-files.ts'
import { readUploadState } from '#client/store/files/unsent-files.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { ImageViewer } from '#client/ui/files/image-viewer.tsx'
import { useDownload } from '#client/ui/files/use-download.ts'
import { showError } from '#client/ui/show-error.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'
import { formatBytes } from '#shared/files/format-bytes.ts'
import { isImageType } from '#shared/files/image-type.ts'
import type { Attachment } from '#shared/model/issue.ts'
import { IssueIdContext, useIssueActions } from '../issue-context.ts'
import classes from './attachment-list.module.css'
import { WithAttachments } from './with-attachments.tsx'

const STATE_WORDS = { pending: ' · to upload', refused: ' · upload refused', settled: '' }

/** The files of the open issue, those of its comments included. */
export function AttachmentList() {
  const { replica, tracker } = useTracker()
  const files = useLive(readAttachments, replica, tracker.id, use(IssueIdContext))?.filter(
    ({ removed }) => !removed,
  )
  if (!files?.length) return null
  return (
    <WithAttachments>
      <ul className={classes.list} aria-label="Attachments">
        {files.map((file) => (
          <Item key={file.id} file={file} />
        ))}
      </ul>
    </WithAttachments>
  )
}

function Item({ file }: { file: Attachment }) {
  const { replica, tracker } = useTracker()
  const issueId = use(IssueIdContext)
  const { mayEdit } = useIssueActions()
  const state = useLive(readUploadState, replica, tracker.id, issueId, file.id)
  const download = useDownload(file)
  const undoable = useUndoable()
  const [isOpen, setOpen] = useState(false)
  const isImage = isImageType(file.type)

  const remove = () =>
    undoable('Attachment removed', {
      replica,
      intents: [{ name: 'issue.detach', trackerId: tracker.id, issueId, args: { id: file.id } }],
    }).catch(showError)

  return (
    <li className={classes.item}>
      <button
        type="button"
        className={classes.open}
        title={`${isImage ? 'View' : 'Download'} ${file.name}`}
        {...(isImage ? { onClick: () => setOpen(true) } : download)}
      >
        {isImage ? <IconPhoto size={15} /> : <IconFile size={15} />}
        <bdi className={classes.name}>{file.name}</bdi>{' '}
        <span className={classes.size} data-state={state}>
          {formatBytes(file.bytes)}
          {replica.syncs && state && STATE_WORDS[state]}
        </span>
      </button>
      {mayEdit && (
        <ActionIcon size={24} className={classes.remove} aria-label={`Remove ${file.name}`} onClick={remove}>
          <IconX size={13} />
        </ActionIcon>
      )}
      {isImage && <ImageViewer file={file} opened={isOpen} onClose={() => setOpen(false)} />}
    </li>
  )
}
