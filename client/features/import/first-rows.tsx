import { IconChevronRight } from '@tabler/icons-react'
import { formatCount } from '#client/ui/format-count.ts'
import { formatDay } from '#client/ui/format-day.ts'
import { LabelChip } from '#client/ui/label-chip.tsx'
import { PRIORITY_NAMES, PriorityIcon } from '#client/ui/priority-icon.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import { findTermByName } from '#shared/model/term.ts'
import { defaultStatuses, GREY, type Status } from '#shared/model/tracker.ts'
import classes from './first-rows.module.css'

type Row = ImportPreview['rows'][number]

const SHOWN_FIELDS = 12
const USUAL_STATUSES = defaultStatuses(() => '')
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' })

/** Each row opens to show all that was read for it. Where columns are mapped, the first starts open. */
export function FirstRows({ preview, statuses }: { preview: ImportPreview; statuses: Status[] }) {
  const { rows, issues, columns } = preview
  if (rows.length === 0) return null
  const colorOf = ({ name, category }: Row['status']) =>
    (findTermByName(statuses, name) ?? USUAL_STATUSES.find((usual) => usual.category === category))?.color
  return (
    <div>
      <h3 className={classes.heading}>
        {issues > rows.length ? `The first ${formatCount(rows.length, 'issue')}` : 'The issues'}
      </h3>
      {rows.map((row, index) => (
        <details key={index} className={classes.row} open={index === 0 && columns.length > 0}>
          <summary>
            <PriorityIcon priority={row.priority} />
            <span className={classes.number}>#{row.number}</span>
            <StatusIcon status={{ ...row.status, color: colorOf(row.status) ?? GREY }} labelled />
            <span className={classes.title}>
              <bdi>{row.title}</bdi>
            </span>
            {row.labels[0] && (
              <LabelChip label={{ name: row.labels[0].name, color: row.labels[0].color ?? GREY }} />
            )}
            <IconChevronRight size={14} className={classes.chevron} />
          </summary>
          <dl>
            {factsOf(row).map(([name, value], place) => (
              <div key={place}>
                <dt title={name}>
                  <bdi>{name}</bdi>
                </dt>
                <dd>
                  <bdi>{value}</bdi>
                </dd>
              </div>
            ))}
          </dl>
        </details>
      ))}
    </div>
  )
}

function factsOf(row: Row) {
  const facts: [string, string | false | undefined][] = [
    ['Old key', row.key],
    ['Description', row.excerpt],
    ['Status', row.status.name],
    ['Priority', row.priority !== 'none' && PRIORITY_NAMES[row.priority]],
    ['Labels', row.labels.map(({ name }) => name).join(', ')],
    ['Assignees', row.assignees.join(', ')],
    ['Milestone', row.milestone],
    ['Due date', row.dueOn && formatDay(row.dueOn)],
    ['Author', row.author],
    ['Created', row.createdAt !== undefined && times.format(row.createdAt)],
    ['Comments', row.comments > 0 && formatCount(row.comments)],
    ...row.fields.slice(0, SHOWN_FIELDS).map(({ name, value }): [string, string] => [name, value]),
    ['Other fields', row.fields.length > SHOWN_FIELDS && formatCount(row.fields.length - SHOWN_FIELDS)],
  ]
  return facts.filter(([, value]) => value)
}
