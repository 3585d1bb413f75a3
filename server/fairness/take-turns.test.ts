import { setImmediate as tick } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { takeTurns } from './take-turns.ts'

test('a caller with much to do delays another by one piece of work', async () => {
  const inTurn = takeTurns(1)
  const order: string[] = []
  await Promise.all([...'aaaab'].map((caller) => inTurn(caller, () => tick(order.push(caller)))))
  expect(order.join('')).toBe('abaaa')
})

test('no more than the given number run at once, and a failure passes the turn on', async () => {
  const inTurn = takeTurns(2)
  let [running, most] = [0, 0]
  async function fail() {
    most = Math.max(most, ++running)
    await tick()
    running--
    throw new Error('Failed')
  }
  const results = await Promise.allSettled([...'aabbccdd'].map((caller) => inTurn(caller, fail)))
  expect([most, results.filter(({ status }) => status === 'rejected').length]).toEqual([2, 8])
})
