import { ActionIcon, Text } from '@mantine/core'
import { IconFileText, IconUpload, IconX } from '@tabler/icons-react'
import { type ChangeEvent, useState } from 'react'
import { formatBytes } from '#shared/files/format-bytes.ts'
import classes from './file-picker.module.css'

type Props = { files: File[]; takesMore: boolean; onChange: (files: File[]) => void }

const identity = ({ name, size, lastModified }: File) => `${name} ${size} ${lastModified}`

/** The browser's own file input covers the whole area, so a click, a key and a drop all work as usual. */
export function FilePicker({ files, takesMore, onChange }: Props) {
  const [hovering, setHovering] = useState(false)

  function add({ currentTarget: input }: ChangeEvent<HTMLInputElement>) {
    const all = [...files, ...(input.files ?? [])]
    onChange([...new Map(all.map((file) => [identity(file), file])).values()])
    input.value = ''
  }

  return (
    <div>
      {takesMore && (
        <div
          className={classes.zone}
          data-hovering={hovering || undefined}
          data-compact={files.length > 0 || undefined}
        >
          <IconUpload size={files.length > 0 ? 16 : 22} />
          <Text size="sm" fw={500}>
            {files.length > 0 ? 'Add more files' : 'Choose files, or drop them here'}
          </Text>
          {files.length === 0 && (
            <Text size="xs" c="dimmed">
              CSV or JSON, gzipped or not. You see a preview before anything is written.
            </Text>
          )}
          <input
            type="file"
            multiple
            title=""
            aria-label="Files to import"
            data-autofocus
            onChange={add}
            onDragEnter={() => setHovering(true)}
            onDragLeave={() => setHovering(false)}
            onDrop={() => setHovering(false)}
          />
        </div>
      )}
      {files.length > 0 && (
        <ul className={classes.files}>
          {files.map((file) => (
            <li key={identity(file)}>
              <IconFileText size={16} />
              <Text size="sm" truncate flex={1}>
                <bdi>{file.name}</bdi>
              </Text>
              <Text size="xs" c="dimmed">
                {formatBytes(file.size)}
              </Text>
              <ActionIcon
                aria-label={`Remove ${file.name}`}
                onClick={() => onChange(files.filter((other) => other !== file))}
              >
                <IconX size={14} />
              </ActionIcon>
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}
