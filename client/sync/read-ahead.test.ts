import { expect, test } from 'vitest'
import { readAhead } from './read-ahead.ts'

const page = (version, more) => ({ streams: [{ streamId: 's', status: 'page', cursor: { version } }], more })
const from = (version) => ({ cursors: { s: { version } } })

function serve(answer) {
  const asked = []
  async function pull({ cursors }) {
    asked.push(cursors.s.version)
    return answer(cursors.s.version, asked.length)
  }
  return { asked, transport: readAhead({ pull }) }
}

test('each page is fetched once and early, and only a fresh answer ends the pull', async () => {
  const { asked, transport } = serve((at) => (at < 2 ? page(at + 1, at === 0) : { streams: [], more: false }))
  await transport.pull(from(0))
  expect(asked).toEqual([0, 1])
  expect(await transport.pull(from(1))).toEqual(page(2, true))
  expect((await transport.pull(from(2))).more).toBe(false)
  expect(asked).toEqual([0, 1, 2])
})

test.each([
  ['failed', 1, () => Promise.reject(new Error('Gone'))],
  ['told of a fork', 1, () => ({ streams: [{ streamId: 's', status: 'forked' }], more: false })],
  ['was overtaken', 5, () => page(2, false)],
])('an early fetch that %s is not used', async (_, next, early) => {
  const { asked, transport } = serve((at, count) => (count === 2 ? early() : page(at + 1, count === 1)))
  await transport.pull(from(0))
  expect(await transport.pull(from(next))).toEqual(page(next + 1, false))
  expect(asked).toEqual([0, 1, next])
})
