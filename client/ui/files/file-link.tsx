import { IconPaperclip } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { Attachment } from '#shared/model/issue.ts'
import classes from './files.module.css'
import { MissingFile } from './missing-file.tsx'
import { useAttachment } from './use-attachment.ts'
import { useDownload } from './use-download.ts'

/** A link to `attachment:ID` in a text. */
export function FileLink({ id, children }: { id: string; children: ReactNode }) {
  const file = useAttachment(id, typeof children === 'string' ? children : '')
  if (!file) return children
  return file.removed ? (
    <MissingFile name={file.name} lack="removed" />
  ) : (
    <Download file={file}>{children}</Download>
  )
}

export function Download({ file, children }: { file: Attachment; children: ReactNode }) {
  return (
    <button type="button" className={classes.link} title={`Download ${file.name}`} {...useDownload(file)}>
      <IconPaperclip size={14} />
      <bdi>{children}</bdi>
    </button>
  )
}
