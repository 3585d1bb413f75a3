import { setImmediate as nextTurn } from 'node:timers/promises'

/** A request needs several turns of the event loop, and waits this long for each while long work is under way. */
const SLICE_MS = 2

/** For long work in a loop: await the returned function in each pass, and other requests run in between. */
export function pace(): () => Promise<void> {
  let sliceEnd = performance.now() + SLICE_MS
  return async () => {
    if (performance.now() < sliceEnd) return
    await nextTurn()
    sliceEnd = performance.now() + SLICE_MS
  }
}
