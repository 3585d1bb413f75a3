import { IconCircleMinus, IconInfoCircle } from '@tabler/icons-react'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import classes from './findings.module.css'

const COUNTS = ['issues', 'open', 'comments', 'labels', 'milestones'] as const

export function Findings({ preview }: { preview: ImportPreview }) {
  const { project, format, skipped, warnings } = preview
  const left = skipped.map(({ reason, count }) => `${reason} (${count.toLocaleString('en')})`)
  return (
    <section className={classes.findings} aria-label="Found in the files">
      <p className={classes.source}>
        {project && <strong>{project}</strong>} {format}
      </p>
      <dl className={classes.counts}>
        {COUNTS.map((name) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{preview[name].toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      {left.length > 0 && (
        <p className={classes.note}>
          <IconCircleMinus size={15} /> Skipped: {left.join(', ')}.
        </p>
      )}
      {warnings.map((warning) => (
        <p key={warning} className={classes.note}>
          <IconInfoCircle size={15} /> {warning}
        </p>
      ))}
    </section>
  )
}
