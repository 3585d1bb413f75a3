import type { ImportOptions, StatusMapping } from '../import/options.ts'
import { LIMITS } from '../limits.ts'
import { findTerm, findTermByName } from '../model/term.ts'
import { isClosed, type Status } from '../model/tracker.ts'

/** What an archive's status becomes. An open issue never lands in a closed status, or the reverse, because of a name. */
export function statusMapping(status: Status, present: Status[], options: ImportOptions): StatusMapping {
  const chosen = new Map(Object.entries(options.statuses ?? {})).get(status.name)
  const { name, category } = chosen
    ? (findTermByName(present, chosen.name) ?? chosen)
    : (findTerm(present, status.id) ?? namesake(status, present))
  return { name, category }
}

function namesake(status: Status, present: Status[]): Status {
  const other = findTermByName(present, status.name)
  if (!other || isClosed(other) === isClosed(status)) return other ?? status
  const suffix = isClosed(status) ? ' (closed)' : ' (open)'
  return { ...status, name: status.name.slice(0, LIMITS.nameChars - suffix.length) + suffix }
}
