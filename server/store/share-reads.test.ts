import { expect, test } from 'vitest'
import { shareReads } from './share-reads.ts'

function heldReads() {
  const reads = []
  const ask = shareReads((keys) => new Promise((resolve, reject) => reads.push({ keys, resolve, reject })))
  const begun = (count) => expect.poll(() => reads.length, { interval: 1, timeout: 20_000 }).toBe(count)
  return { reads, ask, begun }
}

test('calls that come together share a read, and a later call never joins one that has begun', async () => {
  const { reads, ask, begun } = heldReads()
  const early = [ask('a'), ask('b')]
  await begun(1)
  const late = ask('a')
  reads[0].resolve('old')
  await begun(2)
  reads[1].resolve('new')
  expect(await Promise.all([...early, late])).toEqual(['old', 'old', 'new'])
  expect(reads.map(({ keys }) => keys)).toEqual([['a', 'b'], ['a']])
})

test('a read that hangs or fails takes only its own callers with it', async () => {
  const { reads, ask, begun } = heldReads()
  const stuck = ask('a')
  await begun(1)
  const next = ask('b')
  await begun(2)
  reads[1].resolve('fine')
  expect(await next).toBe('fine')
  reads[0].reject(new Error('Lost'))
  await expect(stuck).rejects.toThrow('Lost')
})
