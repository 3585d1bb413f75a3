export type TakeTurn = <T>(caller: string, work: () => Promise<T>) => Promise<T>

/**
 * Runs at most `atOnce` pieces of work at a time, and only one for each caller. A caller's next piece joins the queue
 * when its last has ended, so someone with twenty to do delays another caller by one at most.
 */
export function takeTurns(atOnce: number): TakeTurn {
  const lastOfCaller = new Map<string, Promise<unknown>>()
  const waiting: (() => void)[] = []
  let running = 0

  async function runWhenFree<T>(work: () => Promise<T>) {
    if (running < atOnce) running++
    else await new Promise<void>((resolve) => waiting.push(resolve))
    try {
      return await work()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }

  return (caller, work) => {
    const result = Promise.resolve(lastOfCaller.get(caller)).then(() => runWhenFree(work))
    const forget = () => {
      if (lastOfCaller.get(caller) === ended) lastOfCaller.delete(caller)
    }
    const ended = result.then(forget, forget)
    lastOfCaller.set(caller, ended)
    return result
  }
}
