import type { Label } from '#shared/model/tracker.ts'
import classes from './label-chip.module.css'

export const LabelDot = ({ color }: { color: string }) => (
  <span className={classes.dot} style={{ background: color }} />
)

/** The colour is a dot, so that the name is readable whatever colour was chosen. */
export function LabelChip({ label }: { label: Pick<Label, 'name' | 'color'> }) {
  return (
    <span className={classes.chip} title={label.name}>
      <LabelDot color={label.color} />
      <bdi className={classes.name}>{label.name}</bdi>
    </span>
  )
}
