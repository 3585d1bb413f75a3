import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { addressOf, findAddress } from './client-address.ts'

const SOCKET = '127.0.0.9'

test.each([
  [0, '203.0.113.7', SOCKET],
  [1, '203.0.113.7', '203.0.113.7'],
  [1, '192.0.2.1, 192.0.2.2, 203.0.113.7', '203.0.113.7'],
  [2, '192.0.2.1,203.0.113.7, 198.51.100.1', '203.0.113.7'],
  [1, '203.0.113.7:50123', '203.0.113.7'],
  [1, '2001:db8::7', '2001:db8::7'],
  [1, '[2001:db8::7]:50123', '2001:db8::7'],
  [1, undefined, SOCKET],
  [1, '192.0.2.1, unknown', SOCKET],
  [2, '192.0.2.1', SOCKET],
])('behind %i proxies, a request forwarded for %s is from %s', async (hops, forwarded, address) => {
  const app = new Hono().use(findAddress(hops)).get('/', (c) => c.text(addressOf(c)))
  const headers = forwarded ? { 'X-Forwarded-For': forwarded } : {}
  const response = await app.request('/', { headers }, { incoming: { socket: { remoteAddress: SOCKET } } })
  expect(await response.text()).toBe(address)
})
