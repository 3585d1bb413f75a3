import { deriveId } from '../import/derive-id.ts'
import { deedsOfOthers } from '../model/news.ts'
import { isNameOnly, type PersonId } from '../model/person.ts'
import type { Tracker } from '../model/tracker.ts'
import type { TrackerPersonal } from '../recovery/tracker-personal.ts'
import { archivePeople } from './archive-people.ts'
import { planArchiveSettings } from './plan-archive-settings.ts'
import type { MappedArchive } from './read-archive.ts'

/** The exporter's views, star, follows and read marks, as they apply to the importer in the imported tracker. */
export function importPersonal(
  { personal, issues, options, tracker: original }: MappedArchive,
  tracker: Tracker,
  importerId: PersonId,
): TrackerPersonal {
  if (!personal) return { starred: false, views: [], follows: {}, read: {} }
  const { termId } = planArchiveSettings(original, tracker, options)
  const personId = archivePeople(original.members, tracker.members, options)

  // A mark counts other people's deeds, and an import leaves fewer of them. The old count would hide later news.
  function stillCounted(issueId: string, count: number, readerId: PersonId) {
    const issue = issues.get(issueId)?.issue
    const read = issue ? deedsOfOthers(issue, readerId).slice(0, count) : []
    const doers = read.flatMap((deed) => (deed.type === 'changed' ? personId(deed.by) : []))
    return doers.filter((id) => id !== importerId && !isNameOnly(id)).length
  }

  return {
    starred: personal.starred,
    // The original may be in the same account, where its views keep their ids.
    views: personal.views.map((view) => ({
      ...view,
      id: tracker.id === original.id ? view.id : deriveId(tracker.id, view.id),
      fieldIds: view.fieldIds?.map(termId),
    })),
    follows: personal.follows,
    read: Object.fromEntries(
      Object.entries(personal.read).map(([id, count]) => [id, stillCounted(id, count, personal.of)]),
    ),
  }
}
