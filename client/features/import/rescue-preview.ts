import type { RescuePlan, StreamPlan } from '#client/store/rescue/plan-rescue.ts'
import { countItems } from '#client/store/rescue/restore-work.ts'
import { formatCount } from '#client/ui/format-count.ts'

export type RescuePreview = ReturnType<typeof previewRescue>

const list = (parts: string[]) => new Intl.ListFormat('en').format(parts)
const isPrivate = ({ replica, streamId }: StreamPlan) => streamId === replica.actor.id

/** What importing a file of unsynced work would bring back, in words. */
export function previewRescue({ streams, signedOut }: RescuePlan) {
  const wanted = streams.filter((stream) => countItems(stream) > 0)
  const trackers = wanted.filter((stream) => !isPrivate(stream))
  const personal = wanted.filter(isPrivate).reduce((sum, stream) => sum + countItems(stream), 0)
  const authors = [...new Set(trackers.flatMap(({ author }) => author ?? []))]
  const lostElsewhere = streams.reduce((sum, stream) => sum + stream.lostElsewhere, 0)

  return {
    items: wanted.reduce((sum, stream) => sum + countItems(stream), 0),
    /** Where to go afterwards, if all of it is in one tracker. */
    trackerId: trackers.length === 1 && trackers[0]?.name ? trackers[0].streamId : undefined,
    rows: [
      ...trackers.map((stream) => ({
        id: `${stream.replica.actor.id}/${stream.streamId}`,
        name: stream.name ?? 'A tracker that is not on this device',
        place: placeOf(stream),
        contents: contentsOf(stream),
      })),
      ...(personal > 0
        ? [
            {
              id: '',
              name: 'Your views, stars and inbox',
              place: '',
              contents: formatCount(personal, 'change'),
            },
          ]
        : []),
    ],
    warnings: [
      signedOut.length > 0 &&
        `The file also holds work from the account of ${list(signedOut)}. To bring that back, sign in and import the file again.`,
      authors.length > 0 &&
        `The file is from another account, that of ${list(authors)}. Its changes will be saved under your name.`,
      lostElsewhere > 0 &&
        `The file holds ${formatCount(lostElsewhere, 'record')} that the server lost, from a tracker that is not on this device. Import it again once you have that tracker.`,
    ].filter((warning) => warning !== false),
  }
}

function placeOf({ isNew, replica }: StreamPlan) {
  if (!replica.syncs) return isNew ? 'New, only on this device' : 'Only on this device'
  return isNew ? 'New in your account' : ''
}

function contentsOf({ operations, refused, drafts, files, lost }: StreamPlan) {
  const some = ({ length }: unknown[], noun: string, rest = '') =>
    length > 0 ? [formatCount(length, noun) + rest] : []
  return list([
    ...some(operations, 'change'),
    ...some(files, 'file'),
    ...some(drafts, 'draft'),
    ...some(refused, 'change', ' to review under “Needs attention”'),
    ...some(lost, 'record', ' to restore under “Missing from the server”'),
  ])
}
