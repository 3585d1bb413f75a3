import { IconCloudOff, IconCloudUp, IconFileOff } from '@tabler/icons-react'
import classes from './files.module.css'

const LACKS = {
  'not-uploaded': [IconCloudUp, 'not uploaded yet'],
  unreachable: [IconCloudOff, 'shown once the server can be reached'],
  'no-image': [IconFileOff, 'cannot be shown as an image'],
  removed: [IconFileOff, 'removed'],
} as const

export function MissingFile({ name, lack }: { name: string; lack: keyof typeof LACKS }) {
  const [Icon, words] = LACKS[lack]
  return (
    <span className={classes.missing}>
      <Icon size={14} />
      <span>
        <bdi>{name}</bdi> · {words}
      </span>
    </span>
  )
}
