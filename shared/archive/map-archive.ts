import { groupBy } from '../group-by.ts'
import { counted } from '../import/counted.ts'
import type { Destination } from '../import/map-import.ts'
import type { ImportData, SourceIssue } from '../import/neutral.ts'
import type { ImportOptions } from '../import/options.ts'
import { liveComments } from '../model/issue.ts'
import { isNameOnly, type PersonId, personName } from '../model/person.ts'
import { findTerm, findTermByName, liveTerms, shownTerms } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import { copyStatuses } from '../recovery/copy-tracker.ts'
import type { IssueLine } from './archive-lines.ts'
import { archivePeople } from './archive-people.ts'
import { statusMapping } from './archive-statuses.ts'
import type { Archive } from './read-archive.ts'

const NAMED = 3

/** Describes an archive as any other import, for the preview and for numbering. It is planned from its own records. */
export function mapArchive(archive: Archive, options: ImportOptions, into: Destination): ImportData {
  const { tracker } = archive
  const lines = [...archive.issues.values()].filter(({ issue }) => !issue.purged)
  const issues = lines.map((line) => outline(line, tracker)).sort((a, b) => b.number - a.number)
  const byStatus = groupBy(issues, ({ statusName }) => statusName)
  // A tracker that is yet to be made has statuses without ids, and will get the archive's in their place.
  const present = into.statuses.some(({ id }) => id) ? into.statuses : tracker.statuses

  const personOf = archivePeople(tracker.members, into.members, options)
  const appearances = lines.flatMap(({ issue }) => [
    issue.author,
    ...issue.assignees,
    ...issue.comments.map(({ author }) => author),
  ])
  const people = Array.from(
    groupBy(appearances, (id) => personName(tracker.members, id)),
    ([name, ids]) => ({
      name,
      count: ids.length,
      memberId: ids.map(personOf).find((id) => !isNameOnly(id)) ?? null,
    }),
  )

  return {
    archive: { ...archive, options },
    tool: 'Cairn',
    format: 'Cairn’s own export',
    original: { name: tracker.name, statuses: copyStatuses(tracker) },
    project: tracker.name,
    issues,
    columns: [],
    fields: liveTerms(tracker.fields),
    statuses: liveTerms(tracker.statuses).map((status) => {
      const mapping = statusMapping(status, present, options)
      const count = byStatus.get(status.name)?.length ?? 0
      return { name: status.name, count, mapping, isNew: !findTermByName(into.statuses, mapping.name) }
    }),
    people: people.sort((a, b) => b.count - a.count),
    skipped: [],
    warnings: warningsOn(archive, lines),
    questions: [],
  }
}

function outline({ issue, provisional }: IssueLine, tracker: Tracker): SourceIssue {
  const { id, number, title, body, priority, createdAt } = issue
  const nameOf = (person: PersonId) => personName(tracker.members, person)
  const status = findTerm(tracker.statuses, issue.statusId)
  return {
    ...{ key: `#${id}`, number, title, body, priority, createdAt },
    // As a guest of another project it gives way to the issue that was granted the same number (sync rule 2).
    project: provisional ? undefined : tracker.name,
    status: status?.category ?? 'todo',
    statusName: status?.name,
    author: nameOf(issue.author),
    assignees: issue.assignees.map(nameOf),
    labels: shownTerms(tracker.labels, issue.labelIds),
    milestone: shownTerms(tracker.milestones, [issue.milestoneId])[0],
    dueOn: issue.dueOn ?? undefined,
    comments: liveComments(issue).map(({ id, body }) => ({ key: id, body })),
  }
}

function warningsOn({ header, fileIds, drafts, refused }: Archive, lines: IssueLine[]): string[] {
  const trashed = lines.filter(({ issue }) => issue.deletedAt !== null).length
  const lacking = lines.flatMap(({ issue }) =>
    (issue.attachments ?? []).flatMap(({ id, name, removed }) =>
      removed || fileIds.has(id) ? [] : `“${name}” in #${issue.number}`,
    ),
  )
  return [
    header.partial && 'The archive was made before all of the tracker had reached the device.',
    trashed > 0 && `The count includes ${counted(trashed, 'issue')} that will stay in the trash.`,
    lacking.length > 0 &&
      `The archive lacks the content of ${counted(lacking.length, 'attachment')}: ${lacking.slice(0, NAMED).join(', ')}${lacking.length > NAMED ? ', and so on' : ''}.`,
    drafts.length > 0 && `Only the app brings back the archive’s ${counted(drafts.length, 'draft')}.`,
    refused.length > 0 &&
      `The archive has ${counted(refused.length, 'change')} that needed attention, which will not be applied. The app lists such changes under “Needs attention” again, or in a tracker that does not sync, offers their text.`,
  ].filter((warning) => typeof warning === 'string')
}
