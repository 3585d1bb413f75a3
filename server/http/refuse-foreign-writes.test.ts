import { afterAll, expect, test } from 'vitest'
import { createTestApp } from '../testing/test-app.ts'

const { signUp, close } = await createTestApp({ CAIRN_URL: 'https://issues.example.org' })
afterAll(close)
const ada = await signUp('Ada')

const rename = (server, headers) => ada.post(`${server}/api/auth/update-user`, { name: 'Ada' }, headers)

test.each([
  ['http://localhost:3000', { Origin: 'http://localhost:3000' }],
  ['http://127.0.0.1:3000', { Origin: 'http://127.0.0.1:3000' }],
  ['http://cairn.test', { Origin: 'http://cairn.test' }],
  ['http://127.0.0.1:3000', { Origin: 'https://issues.example.org' }],
  ['http://127.0.0.1:3000', { Origin: 'http://localhost:5173', 'Sec-Fetch-Site': 'same-origin' }],
  ['http://127.0.0.1:3000', {}],
])('a write to %s with %o is let through', async (server, headers) => {
  expect((await rename(server, headers)).status).toBe(200)
})

test.each([
  ['http://localhost:3000', { Origin: 'https://elsewhere.example' }],
  ['http://localhost:3000', { Origin: 'http://localhost:3001' }],
  ['http://localhost:3000', { Origin: 'null' }],
  ['http://localhost:3000', { 'Sec-Fetch-Site': 'same-site' }],
  ['http://localhost:3000', { Origin: 'http://elsewhere.example', 'X-Forwarded-Host': 'elsewhere.example' }],
  ['http://issues.example.org', { Origin: 'http://issues.example.org' }],
])('a write to %s with %o is refused', async (server, headers) => {
  expect((await rename(server, headers)).status).toBe(403)
})

test.each(['/api/sync/push', '/api/auth/sign-up/email', '/api/yet-to-come'])(
  '%s is covered',
  async (path) => {
    const response = await ada.post(path, {}, { Origin: 'https://elsewhere.example' })
    expect((await response.json()).error.code).toBe('foreign-origin')
  },
)
