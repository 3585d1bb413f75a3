import { Button, Modal } from '@mantine/core'
import { IconDownload } from '@tabler/icons-react'
import { useState } from 'react'
import type { Attachment } from '#shared/model/issue.ts'
import classes from './files.module.css'
import { MissingFile } from './missing-file.tsx'
import { useDownload } from './use-download.ts'
import { useImageUrl } from './use-image-url.ts'

type Props = { file: Attachment; opened: boolean; onClose(): void }

export const ImageViewer = ({ file, ...modal }: Props) => (
  <Modal {...modal} title={<bdi>{file.name}</bdi>} size="auto" centered yOffset={12}>
    <WholeImage file={file} />
  </Modal>
)

function WholeImage({ file }: { file: Attachment }) {
  const { url, lack } = useImageUrl(file)
  const download = useDownload(file)
  const [isActualSize, setActualSize] = useState(false)
  if (lack) return <MissingFile name={file.name} lack={lack} />
  return (
    <div className={classes.viewer}>
      <button
        type="button"
        className={classes.whole}
        aria-label="Actual size"
        aria-pressed={isActualSize}
        onClick={() => setActualSize(!isActualSize)}
      >
        {url && <img src={url} alt={file.name} />}
      </button>
      <Button variant="default" size="xs" leftSection={<IconDownload size={14} />} {...download}>
        Download
      </Button>
    </div>
  )
}
