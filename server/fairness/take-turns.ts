import { runAsServer } from './caller.ts'
import { Turns } from './turns.ts'

/**
 * Returns a function that runs at most `atOnce` pieces of work at a time, and only one for each caller, so that someone
 * with twenty to do delays another by one at most. It is for transfers that are under way: however long one waits, it
 * is not refused, because its sender would have to begin again.
 */
export function takeTurns(atOnce: number) {
  const ofCaller = new Turns(1)
  const ofAll = new Turns(atOnce)

  return async <T>(caller: string, work: () => Promise<T>): Promise<T> => {
    const endOwnTurn = await runAsServer(() => ofCaller.take(caller))
    const endSharedTurn = await runAsServer(() => ofAll.take('all'))
    try {
      return await work()
    } finally {
      endSharedTurn()
      endOwnTurn()
    }
  }
}
