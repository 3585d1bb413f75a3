import { afterAll, beforeAll, expect, test } from 'vitest'
import { DEFINITIONS } from '#shared/operations/registry.ts'
import { type Server, startServer } from './server.ts'
import { simulate } from './simulate.ts'
import { WRITERS } from './writers.ts'

const STEPS = 200
const QUICK = '1-16'

/** `7` or `1-1000`. */
const [first = 1, last = first] = (process.env.CAIRN_SEEDS ?? QUICK).split('-').map(Number)
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index)

let server: Server
const applied = new Set<string>()

beforeAll(async () => {
  server = await startServer()
})
afterAll(() => server.stop())

test.each(seeds)('seed %i converges and loses nothing', async (seed) => {
  const { ledger } = await simulate(server, seed, STEPS)
  for (const name of ledger.appliedNames) applied.add(name)
})

// Some kinds are rare, and another range of seeds may lack one.
test.runIf(first === 1 && last >= 16)('the runs applied every kind of operation', () => {
  expect([...applied].sort()).toEqual(DEFINITIONS.map(({ name }) => name).sort())
})

test('the simulation’s users can write every kind of operation that a device can', () => {
  const names = DEFINITIONS.filter(({ role }) => role !== 'server').map(({ name }) => name)
  expect(Object.keys(WRITERS).sort()).toEqual(names.sort())
})

test('a seed replays the same run', async () => {
  const [once, again] = [await simulate(server, first, STEPS), await simulate(server, first, STEPS)]
  expect(again.trace).toEqual(once.trace)
})
