import { useMemo, useState } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import { type DiffPart, diffWords } from '#shared/text/diff-words.ts'
import classes from './text-diff.module.css'

const TAGS = { same: 'span', added: 'ins', removed: 'del' } as const

/** How much of each end of a long part is shown before it is unfolded. */
const END_CHARS = { same: 140, added: 2000, removed: 2000 }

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
  const shown = parts.filter(({ change }) => change !== hidden)

  return (
    <div className={classes.diff} dir="auto">
      {shown.map(({ offset, ...part }) => (
        <Part key={offset} {...part} isMarked={only !== undefined} />
      ))}
      {shown.length === 0 && <i className={classes.empty}>Empty</i>}
    </div>
  )
}

function Part({ text, change, isMarked }: DiffPart & { isMarked: boolean }) {
  const [unfolded, setUnfolded] = useState(false)
  const Tag = isMarked && change !== 'same' ? 'mark' : TAGS[change]
  const end = END_CHARS[change]
  if (unfolded || text.length <= 3 * end) return <Tag>{text}</Tag>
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
