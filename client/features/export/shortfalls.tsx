import { Button } from '@mantine/core'
import { IconAlertTriangle } from '@tabler/icons-react'
import { Callout } from '#client/ui/callout.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { type ExportReport, exportWarnings } from '#shared/archive/export-report.ts'
import { groupBy } from '#shared/group-by.ts'
import classes from './export.module.css'

const ICON = <IconAlertTriangle size={16} />

/** What a file that is ready to save lacks, and why. */
export function Shortfalls({ report, onRetry }: { report: ExportReport; onRetry(): void }) {
  const { missing } = report
  const retry = (
    <Button variant="default" size="xs" flex="none" onClick={onRetry}>
      Try again
    </Button>
  )
  return (
    <div role="alert" className={classes.shortfalls}>
      {exportWarnings(report).map((warning) => (
        <Callout key={warning} icon={ICON}>
          {warning}
        </Callout>
      ))}
      {missing.length > 0 && (
        <>
          <Callout icon={ICON} action={retry}>
            The archive lacks the content of {formatCount(missing.length, 'attachment')}.
          </Callout>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard must be able to do. */}
          <section aria-label="Missing attachments" tabIndex={0} className={classes.missing}>
            {Array.from(
              groupBy(missing, ({ reason }) => reason),
              ([reason, files]) => (
                <div key={reason}>
                  <p>{reason}</p>
                  <pre>{files.map(({ place, name }) => `${place}\t${name}`).join('\n')}</pre>
                </div>
              ),
            )}
          </section>
        </>
      )}
    </div>
  )
}
