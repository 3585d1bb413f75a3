import { dayAt } from '../../model/day.ts'
import type { Row, TableFormat, Target } from '../table/table.ts'
import { readDate } from '../values/read-date.ts'
import { vocabulary } from '../values/vocabulary.ts'

const HALF_A_DAY = 12 * 3_600_000

const targets = vocabulary<Target>({
  closed: 'Completed, Canceled',
  skip: `Project ID, Project Milestone ID, UUID, Cycle Start, Cycle End, Started, Triaged, SLA Status,
    Time in status (minutes)`,
})

export const linear: TableFormat = {
  tool: 'linear',
  name: 'Linear CSV',
  recognises: (has) => has('Team') && has('Cycle Number, Cycle Name, Triaged, SLA Status'),
  targetOf: ({ name }) => targets(name),
  prepare: (rows) => rows.map(withDueDay),
  categoryOf: ({ cells }) =>
    cells.has('canceled') ? 'cancelled' : cells.has('completed') ? 'done' : undefined,
}

/** A due date is midnight where the team is, written in GMT: 21:00 on the 16th means the 17th. */
function withDueDay(row: Row): Row {
  const [due = ''] = row.cells.get('duedate') ?? []
  const moment = /GMT|Z$/.test(due) && readDate(due, 'mdy')
  return moment
    ? { ...row, cells: new Map(row.cells).set('duedate', [dayAt(moment.time + HALF_A_DAY)]) }
    : row
}
