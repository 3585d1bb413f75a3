import { useMemo, useState } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import { PlainText } from '#client/ui/markdown/plain-text.tsx'
import { type DiffPart, diffWords } from '#shared/text/diff-words.ts'
import classes from './text-diff.module.css'

const TAGS = { same: 'span', added: 'ins', removed: 'del' } as const

/** How much of each end of a long part is shown before it is unfolded. */
const END_CHARS = { same: 140, added: 600, removed: 600 }
/** How much of all the parts is shown at first, and then at each step. */
const STEP_CHARS = 5000

type Props = {
  before: string
  after: string
  /** Shows just that text, with what the other lacks marked. */
  only?: 'before' | 'after'
}

export function TextDiff({ before, after, only }: Props) {
  const parts = useMemo(() => {
    let offset = 0
    return diffWords(before, after).map((part) => {
      offset += part.text.length
      return { ...part, offset }
    })
  }, [before, after])
  const hidden = only && (only === 'before' ? 'added' : 'removed')
  const wanted = parts.filter(({ change }) => change !== hidden)
  const [limit, setLimit] = useState(STEP_CHARS)
  let chars = 0
  const shown = wanted.filter(({ text, change }) => {
    const fits = chars < limit
    chars += Math.min(text.length, 3 * END_CHARS[change])
    return fits
  })

  return (
    <div className={classes.diff} dir="auto">
      {shown.map(({ offset, ...part }) => (
        <Part key={offset} {...part} isMarked={only !== undefined} />
      ))}
      {shown.length < wanted.length && (
        <button type="button" className={classes.unfold} onClick={() => setLimit(limit + STEP_CHARS)}>
          Show more
        </button>
      )}
      {shown.length === 0 && <i className={classes.empty}>Empty</i>}
    </div>
  )
}

function Part({ text, change, isMarked }: DiffPart & { isMarked: boolean }) {
  const [unfolded, setUnfolded] = useState(false)
  const Tag = isMarked && change !== 'same' ? 'mark' : TAGS[change]
  const end = END_CHARS[change]
  if (unfolded || text.length <= 3 * end)
    return (
      <Tag>
        <PlainText text={text} />
      </Tag>
    )
  return (
    <Tag>
      {text.slice(0, end)}
      <button type="button" className={classes.unfold} onClick={() => setUnfolded(true)}>
        {formatCount(text.length - 2 * end, 'more character')}
      </button>
      {text.slice(-end)}
    </Tag>
  )
}
