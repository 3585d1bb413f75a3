import { use, useState } from 'react'
import { isImageType } from '#shared/files/image-type.ts'
import type { Attachment } from '#shared/model/issue.ts'
import { Download } from './file-link.tsx'
import classes from './files.module.css'
import { ImageViewer } from './image-viewer.tsx'
import { MissingFile } from './missing-file.tsx'
import { AttachedToContext, useAttachment } from './use-attachment.ts'
import { useImageUrl } from './use-image-url.ts'

/** `![alt](attachment:ID)` in a text. A file that is no image is offered as a download. */
export function AttachedImage({ id, alt = '' }: { id: string; alt?: string }) {
  const file = useAttachment(id, alt)
  if (!file) return null
  if (file.removed) return <MissingFile name={file.name} lack="removed" />
  if (file.type && !isImageType(file.type)) return <Download file={file}>{file.name}</Download>
  return <InlineImage file={file} alt={alt || file.name} />
}

function InlineImage({ file, alt }: { file: Attachment; alt: string }) {
  const { url, lack } = useImageUrl(file)
  const isPreview = !use(AttachedToContext)
  const [isBroken, setBroken] = useState(false)
  const [isOpen, setOpen] = useState(false)

  if (isBroken || lack === 'no-image') return <Download file={file}>{file.name}</Download>
  if (lack) return <MissingFile name={file.name} lack={lack} />
  if (!url) return <span className={classes.loading}>{file.name}</span>

  const image = <img className={classes.image} src={url} alt={alt} onError={() => setBroken(true)} />
  if (isPreview) return image
  return (
    <>
      <button type="button" className={classes.zoom} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {image}
      </button>
      <ImageViewer file={file} opened={isOpen} onClose={() => setOpen(false)} />
    </>
  )
}
