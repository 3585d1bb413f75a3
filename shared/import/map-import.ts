import { defaultStatuses, type Tracker } from '../model/tracker.ts'
import { fitIssues } from './fit-issues.ts'
import { joinRecords } from './join-records.ts'
import { mapPeople } from './map-people.ts'
import { mapStatuses } from './map-statuses.ts'
import type { ImportData } from './neutral.ts'
import type { ImportOptions } from './options.ts'
import type { Reading } from './read-import.ts'

export type Destination = Pick<Tracker, 'statuses' | 'fields' | 'members'>

const NEW_TRACKER: Destination = { statuses: defaultStatuses(() => ''), fields: [], members: [] }

/** Applies the options to what was read, for a tracker or else a new one. Call it again whenever one changes. */
export function mapImport(reading: Reading, options: ImportOptions = {}, into = NEW_TRACKER): ImportData {
  const { formats, records } = reading
  const joined = joinRecords(records, formats[0])
  const { issues, warnings } = fitIssues(joined.issues)
  return {
    ...joined,
    tool: formats[0].tool,
    format: formats.map(({ name }) => name).join(' and '),
    issues,
    columns: [],
    fields: [],
    statuses: mapStatuses(issues, into.statuses, options),
    people: mapPeople(issues, into.members, options),
    warnings: [...joined.warnings, ...warnings],
    questions: [],
  }
}
