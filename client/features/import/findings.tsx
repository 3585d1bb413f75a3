import { Anchor } from '@mantine/core'
import { IconAlertTriangle, IconCircleMinus } from '@tabler/icons-react'
import { useState } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import classes from './findings.module.css'

const COUNTS = ['issues', 'open', 'comments', 'labels', 'milestones', 'fields'] as const
const NAMED_COLUMNS = 3
const FIRST_WARNINGS = 4

export function Findings({ preview }: { preview: ImportPreview }) {
  const { project, format, skipped, columns } = preview
  const [showsAll, setShowsAll] = useState(false)
  const warnings = [...new Set(preview.warnings)]
  const unused = columns.filter(({ mapping }) => mapping.to === 'skip').map(({ name }) => name)
  const examples = `${unused.slice(0, NAMED_COLUMNS).join(', ')}${unused.length > NAMED_COLUMNS ? ', …' : ''}`
  const left = [
    ...skipped.map(({ reason, count }) => `${reason} (${formatCount(count)})`),
    ...(unused.length > 0 ? [`${formatCount(unused.length, 'column')} set to “Skip” (${examples})`] : []),
  ]
  return (
    <div className={classes.findings}>
      <p className={classes.source}>
        <strong>{format}</strong> <bdi>{project}</bdi>
      </p>
      <dl className={classes.counts}>
        {COUNTS.map((name) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{formatCount(preview[name])}</dd>
          </div>
        ))}
      </dl>
      {left.length > 0 && (
        <p className={classes.note}>
          <IconCircleMinus size={15} /> Skipped: {left.join('; ')}.
        </p>
      )}
      {warnings.slice(0, showsAll ? undefined : FIRST_WARNINGS).map((warning) => (
        <p key={warning} className={classes.note} data-warning>
          <IconAlertTriangle size={15} /> {warning}
        </p>
      ))}
      {warnings.length > FIRST_WARNINGS && (
        <Anchor
          component="button"
          type="button"
          size="sm"
          ta="start"
          mih="var(--cairn-control-height)"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'Show fewer warnings' : `Show all ${formatCount(warnings.length, 'warning')}`}
        </Anchor>
      )}
    </div>
  )
}
