import { IconPhotoOff } from '@tabler/icons-react'
import { useState } from 'react'
import classes from './markdown.module.css'

type Props = { src: string; alt?: string; title?: string }

/** An image on another host, which is often out of reach: offline, or long gone. */
export function LinkedImage({ src, alt, title }: Props) {
  const [failed, setFailed] = useState(false)
  if (!failed) {
    return (
      <img
        src={src}
        alt={alt}
        title={title}
        loading="lazy"
        referrerPolicy="no-referrer"
        onError={() => setFailed(true)}
      />
    )
  }
  return (
    <span className={classes.missingImage} title={src}>
      <IconPhotoOff size={14} role="img" aria-label="Image not loaded" />
      {alt || src}
    </span>
  )
}
