import { setImmediate as nextTurn } from 'node:timers/promises'
import { runAsServer } from '../fairness/caller.ts'

/** A read that hangs holds back the next one no longer than this. */
const PATIENCE_MS = 20

/**
 * Lets calls that come together share one read, which gets all their keys. It is no cache: a read starts only
 * after every call that it answers, so each caller sees all that was committed before it asked.
 */
export function shareReads<Key, Result>(read: (keys: Key[]) => Promise<Result>) {
  let next: { keys: Key[]; result: Promise<Result> } | undefined
  let previous: Promise<unknown> | undefined

  async function readSoon(keys: Key[]) {
    await previous
    await nextTurn()
    next = undefined
    const { promise, end } = patience()
    previous = promise
    try {
      return await read(keys)
    } finally {
      end()
    }
  }

  return (key: Key): Promise<Result> => {
    if (!next) {
      const keys: Key[] = []
      next = { keys, result: runAsServer(() => readSoon(keys)) }
    }
    next.keys.push(key)
    return next.result
  }
}

function patience() {
  let end = () => {}
  const promise = new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS)
    end = () => resolve(clearTimeout(timer))
  })
  return { promise, end }
}
