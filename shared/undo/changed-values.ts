import type { Intent } from '../operations/intent.ts'

const TRASH = new Set(['issue.delete', 'issue.restore', 'issue.move', 'tracker.delete', 'tracker.restore'])
const PART_IDS = ['id', 'commentId', 'statusId', 'memberId', 'trackerId', 'issueId']

const isChange = (value: unknown) => typeof value === 'object' && value !== null && 'base' in value

/** A key for each value that an intent changes. Two intents that share a key cannot be undone out of order. */
export function changedValues(intent: Intent): string[] {
  const args: Record<string, unknown> = intent.args
  const record = 'issueId' in intent ? intent.issueId : 'trackerId' in intent ? intent.trackerId : 'personal'
  if (TRASH.has(intent.name)) return [`${record}/trash`]

  const changes = Object.entries({ ...args, ...(args.fields as object | undefined) })
    .filter(([, value]) => isChange(value))
    .map(([name]) => name)
  const items = [args.add, args.remove].filter(Array.isArray).flat()
  // A comment, a file or a setting has an id of its own within its record.
  const part = PART_IDS.map((name) => args[name]).find((id) => typeof id === 'string')
  const aspects = changes.length + items.length > 0 ? [...changes, ...items] : [part ? '' : intent.name]
  return aspects.map((aspect) => `${record}/${part ?? ''}/${aspect}`)
}
