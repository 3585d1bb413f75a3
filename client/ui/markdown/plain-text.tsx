import classes from './markdown.module.css'
import { splitText } from './split-runs.ts'

/** Unformatted text of any length, in runs that are quick to lay out. */
export function PlainText({ text }: { text: string }) {
  const runs = splitText(text)
  if (runs.length === 1) return text
  let end = 0
  return runs.map((run) => {
    end += run.length
    return (
      <span key={end} className={classes.run}>
        {run}
      </span>
    )
  })
}
