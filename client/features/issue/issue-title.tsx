import { useState } from 'react'
import classes from './issue.module.css'

const LONG_CHARS = 140
/** About what the clamp's lines hold in the widest column. */
const CLAMPED_CHARS = 280

export function IssueTitle({ title }: { title: string }) {
  const [isWhole, setWhole] = useState(false)
  const mayClamp = title.length > CLAMPED_CHARS
  return (
    <>
      <h1
        className={classes.title}
        data-long={title.length > LONG_CHARS || undefined}
        data-clamped={(mayClamp && !isWhole) || undefined}
        dir="auto"
      >
        {title}
      </h1>
      {mayClamp && (
        <button
          type="button"
          className={classes.quiet}
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? 'Show less' : 'Show the whole title'}
        </button>
      )}
    </>
  )
}
