import type { Label } from '#shared/model/tracker.ts'
import { formatCount } from './format-count.ts'
import classes from './label-chip.module.css'
import { LabelChip } from './label-chip.tsx'
import { onFirstUse } from './on-first-use.ts'
import { SANS } from './theme/theme.ts'

/** A chip's dot, padding and border, and the gap after it. */
const AROUND_NAME_PX = 37
const LONGEST_NAME_PX = 168
const MORE_PX = 20

/** A canvas measures text without laying out the page. */
const ruler = onFirstUse(() => {
  const context = new OffscreenCanvas(1, 1).getContext('2d')
  if (context) context.font = `12px ${SANS}`
  return context
})

const widthOf = ({ name }: Label) =>
  AROUND_NAME_PX + Math.min(ruler()?.measureText(name).width ?? Infinity, LONGEST_NAME_PX)

function fitting(labels: Label[], roomPx: number) {
  let left = roomPx
  return labels.filter((label) => {
    const width = widthOf(label)
    if (width > left) return false
    left -= width
    return true
  })
}

/** The labels that fit whole, and a count of the rest. */
export function FittedLabels({ labels, roomPx }: { labels: Label[]; roomPx: number }) {
  const shown = fitting(labels, roomPx).length === labels.length ? labels : fitting(labels, roomPx - MORE_PX)
  const others = labels.filter((label) => !shown.includes(label)).map(({ name }) => name)
  return (
    <>
      {shown.map((label, index) => (
        <LabelChip key={index} label={label} />
      ))}
      {others.length > 0 && (
        <span className={classes.more} title={others.join(', ')}>
          {shown.length > 0 ? `+${others.length}` : formatCount(others.length, 'label')}
        </span>
      )}
    </>
  )
}
