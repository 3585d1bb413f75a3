import { Progress as Bar } from '@mantine/core'
import { formatCount } from '#client/ui/format-count.ts'
import classes from './export.module.css'
import type { Progress } from './export-messages.ts'

export function ExportMeter({ progress, issues }: { progress: Progress; issues: number }) {
  const { issuesRead, filesTried, filesWanted } = progress
  const [noun, done, total] =
    filesWanted > 0
      ? ['attachment', filesTried, filesWanted]
      : ['issue', issuesRead, Math.max(issues, issuesRead)]
  return (
    <div className={classes.meter}>
      <Bar aria-label="Exporting" size="sm" value={Math.round((100 * done) / Math.max(total, 1))} />
      {formatCount(done)} of {formatCount(total, noun)}
    </div>
  )
}
