import { fileIdsIn } from '../files/file-links.ts'
import { BATCH_CHARS, BATCH_OPERATIONS } from '../import/batch-limits.ts'
import type { ImportData } from '../import/neutral.ts'
import { type HeldIssues, placeIssues } from '../import/place-issues.ts'
import type { ImportBatch } from '../import/plan-import.ts'
import { LIMITS } from '../limits.ts'
import type { Issue } from '../model/issue.ts'
import type { Tracker } from '../model/tracker.ts'
import type { ArgsOf, Intent } from '../operations/intent.ts'
import { importArgs } from '../recovery/import-args.ts'
import { archivePeople } from './archive-people.ts'
import { planArchiveSettings } from './plan-archive-settings.ts'
import type { MappedArchive } from './read-archive.ts'
import { additions, sizeOf, splitImport } from './split-import.ts'

/** Issues keep their ids, so references hold, and nothing is added twice even in the tracker that they came from. */
export function* planArchive(
  archive: MappedArchive,
  data: ImportData,
  tracker: Tracker,
  held: HeldIssues,
): Generator<ImportBatch> {
  const trackerId = tracker.id
  const placed = placeIssues(data, trackerId, held)
  const { intents: terms, termId } = planArchiveSettings(archive.tracker, tracker, archive.options)
  const personId = archivePeople(archive.tracker.members, tracker.members, archive.options)

  // A tombstone only guards its number, so it is left out where another issue has that.
  const taken = new Set([...held.values(), ...placed].map(({ number }) => number))
  const tombstones = [...archive.issues.values()]
    .map(({ issue }) => issue)
    .filter(({ id, number, purged }) => purged && !held.has(id) && !taken.has(number) && taken.add(number))
  const highest = [...placed.filter(({ isNew }) => isNew), ...tombstones].reduce(
    (most, { number }) => Math.max(most, number),
    archive.tracker.reservedNumber,
  )
  const upTo = Math.min(highest, LIMITS.issueNumber)

  function* steps(): Generator<[Intent[], done: number]> {
    if (upTo > tracker.reservedNumber)
      yield [[{ name: 'tracker.reserve-numbers', trackerId, args: { upTo } }], 0]
    for (const intent of terms) yield [[intent], 0]
    for (const { id: issueId, number } of tombstones)
      yield [[{ name: 'issue.purge', trackerId, issueId, args: { number } }], 0]
    for (const [index, { id: issueId, number }] of placed.entries()) {
      const whole = {
        ...importArgs(archive.issues.get(issueId)?.issue as Issue, { termId, personId }),
        number,
      }
      yield [issueIntents({ trackerId, issueId }, whole, held.get(issueId)), index + 1]
    }
  }

  let intents: Intent[] = []
  let chars = 0
  for (const [step, done] of steps()) {
    intents.push(...step)
    chars += sizeOf(step)
    if (chars < BATCH_CHARS && intents.length < BATCH_OPERATIONS) continue
    yield { intents, done }
    intents = []
    chars = 0
  }
  if (intents.length > 0) yield { intents, done: placed.length }
}

function issueIntents(
  on: { trackerId: string; issueId: string },
  whole: ArgsOf<'issue.import'>,
  held: ReturnType<HeldIssues['get']>,
): Intent[] {
  const imports = (args: ArgsOf<'issue.import'>): Intent => ({ name: 'issue.import', ...on, args })
  if (!held) return splitImport(whole).map(imports)
  if (held.purged) return []

  const present = new Set(held.commentIds)
  const comments = whole.comments.filter(({ id }) => !present.has(id))
  const { history = [], attachments = [] } = whole
  const oldestHeld = history.findIndex(({ operationId }) => operationId === held.oldestChangeId)
  const linked = new Set(comments.flatMap(({ body }) => fileIdsIn(body)))
  return [
    ...additions(whole, comments, history.slice(0, Math.max(oldestHeld, 0))).map(imports),
    ...attachments
      .filter(({ id, removed }) => !removed && linked.has(id) && !held.fileIds?.includes(id))
      .map((args): Intent => ({ name: 'issue.attach', ...on, args })),
  ]
}
