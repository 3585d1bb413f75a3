import { LIMITS } from '#shared/limits.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Refusal } from '#shared/operations/problem.ts'
import type { LockedStream } from './locked-stream.ts'

/** A record that is full can still be closed, labelled, moved or purged. */
const SMALL_CHANGE_CHARS = 2000

export function recordIsFull({ streamId, targetId }: Operation) {
  const megabytes = LIMITS.recordChars / 1_000_000
  return new Refusal(
    'too-large',
    streamId === targetId
      ? `These settings can hold at most ${megabytes} MB of text, and are full.`
      : `An issue can hold at most ${megabytes} MB of text, with its comments and history, and this one is full. Carry on in a new issue.`,
  )
}

/**
 * Returns a check that refuses an operation for which its record has no room. Measuring a large record is slow, so it
 * is taken to grow by each operation's length, and is measured only when that passes the limit.
 */
export function roomCheck(stream: LockedStream) {
  const sizes = new Map<string, { chars: number; isMeasured: boolean }>()
  return (operation: Operation) => {
    const { targetId, args } = operation
    const added = JSON.stringify(args ?? null).length
    const size = sizes.get(targetId) ?? { chars: stream.storedSize(targetId), isMeasured: true }
    sizes.set(targetId, size)

    const overflows = () => added > SMALL_CHANGE_CHARS && size.chars + added > LIMITS.recordChars
    if (overflows() && !size.isMeasured) {
      size.chars = JSON.stringify(stream.record(targetId)?.doc ?? null).length
      size.isMeasured = true
    }
    if (overflows()) throw recordIsFull(operation)
    size.chars += added
    size.isMeasured &&= added <= SMALL_CHANGE_CHARS
  }
}
