import { expect, onTestFinished, test } from 'vitest'
import { createLog } from './log.ts'
import { createTestDatabase } from './testing/test-database.ts'

test('an error is logged with its kind and place, but without the text that caused it', async () => {
  const { pool, drop } = await createTestDatabase()
  onTestFinished(drop)
  const lines: string[] = []
  const log = createLog('info', { write: (line) => lines.push(line) })

  for (const fail of [
    () => pool.query('SELECT $1::uuid', ['private']),
    () => pool.query('SELECT $1::jsonb', ['{"title": private}']),
    () => pool.query('INSERT INTO secrets VALUES ($1, NULL)', ['private']),
    () => pool.query('SELECT $1::tsquery', ['private private']),
    async () => JSON.parse('{"title": private}'),
    async () => new RegExp('private'.concat('(')),
    async () => new Headers({ Location: 'private\nprivate' }),
  ]) {
    await fail().catch((err) => log.error({ err }))
  }

  const errors = lines.map((line) => JSON.parse(line).err)
  expect(errors.map(({ code, type }) => code ?? type).join(' ')).toBe(
    '22P02 22P02 23502 42601 SyntaxError SyntaxError TypeError',
  )
  expect(errors[2].message).toContain('"secrets"')
  expect(lines.join()).toContain('log.test.ts')
  expect(lines.join()).not.toContain('private')
})
