import { Anchor } from '@mantine/core'
import { useState } from 'react'
import { formatCount } from '../format-count.ts'
import classes from './markdown.module.css'
import { MarkdownTree } from './markdown-tree.tsx'
import { PlainText } from './plain-text.tsx'
import { type OnTick, Tasks } from './tasks.tsx'
import { useParsed } from './use-parsed.ts'

/** Even plain text takes time to lay out, so the rest of a longer text waits until it is asked for. */
const FIRST_CHARS = 65_536
const PLAIN_CHARS = 5000

type Props = {
  text: string
  /** Saves the text with a task ticked or unticked. Without it, tasks cannot be changed. */
  onTick?: OnTick
}

/** Users' text. Nothing in it can run script or freeze the page: what cannot be formatted in time is shown plain. */
export function Markdown({ text, onTick }: Props) {
  const [whole, setWhole] = useState(false)
  const parsed = useParsed(text, whole ? text.length : FIRST_CHARS)
  const length = whole ? text.length : parsed?.tree ? FIRST_CHARS : PLAIN_CHARS

  return (
    <div className={classes.markdown} aria-busy={parsed?.source !== text}>
      {parsed?.tree ? (
        <Tasks source={parsed.source} onTick={onTick}>
          <MarkdownTree tree={parsed.tree} />
        </Tasks>
      ) : (
        <p className={classes.plain} data-waiting={!parsed || undefined} dir="auto">
          <PlainText text={text.slice(0, length)} />
        </p>
      )}
      {parsed?.tree === null && (
        <p className={classes.note}>Shown as plain text: it is too complex to format.</p>
      )}
      {parsed && text.length > length && (
        <Anchor component="button" type="button" size="sm" onClick={() => setWhole(true)}>
          Show all {formatCount(text.length, 'character')}
        </Anchor>
      )}
    </div>
  )
}
