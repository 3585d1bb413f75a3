import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { currentCaller, runAsCaller } from './caller.ts'
import { LONGEST_WAIT_MS, Turns, TurnTimeout } from './turns.ts'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

test('a request that waits too long is turned away, unless it has changed something', async () => {
  const turns = new Turns(1)
  const end = await turns.take('key')
  const fresh = runAsCaller('a', () => turns.run('key', async () => 'ran')).catch((error) => error)
  const committed = runAsCaller('a', () => {
    currentCaller().hasCommitted = true
    return turns.run('key', async () => 'ran')
  })
  vi.advanceTimersByTime(LONGEST_WAIT_MS)
  end()
  expect(await Promise.all([fresh, committed])).toEqual([expect.any(TurnTimeout), 'ran'])
})

test('of requests that need many turns, the oldest finish before the newest start', async () => {
  const turns = new Turns(1, { oldestFirst: true })
  let steps = ''
  const request = (name) =>
    runAsCaller('a', async () => {
      for (let step = 0; step < 3; step++) await turns.run('key', async () => (steps += name))
    })
  await Promise.all([...'abcdef'].map(request))
  expect(steps).toHaveLength(18)
  expect(steps.lastIndexOf('a')).toBeLessThan(steps.indexOf('f'))
})
