import { IconAlertTriangle } from '@tabler/icons-react'
import classes from './findings.module.css'
import type { RescuePreview } from './rescue-preview.ts'

export function RescueFindings({ rescue: { rows, warnings } }: { rescue: RescuePreview }) {
  return (
    <section className={classes.findings} aria-label="Preview">
      <p className={classes.source}>
        <strong>Unsynced work</strong> Nothing is added twice
      </p>
      {rows.length > 0 && (
        <ul className={classes.places}>
          {rows.map(({ id, name, place, contents }) => (
            <li key={id}>
              <p className={classes.source}>
                <strong>
                  <bdi>{name}</bdi>
                </strong>{' '}
                {place}
              </p>
              <p className={classes.note}>{contents}</p>
            </li>
          ))}
        </ul>
      )}
      {warnings.map((warning) => (
        <p key={warning} className={classes.note} data-warning>
          <IconAlertTriangle size={15} /> {warning}
        </p>
      ))}
    </section>
  )
}
