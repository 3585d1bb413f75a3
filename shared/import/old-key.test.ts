import { expect, test } from 'vitest'
import { summarise } from '../model/summary.ts'
import { parseQuery } from '../query/parse-query.ts'
import { runQuery } from '../query/run-query.ts'
import { context } from '../query/testing/sample-list.ts'
import { imported } from './testing/import-files.ts'

test('an issue is found by its old key, or by the number that it lost', async () => {
  const { tracker } = await imported('Issue key,Summary\nAPI-12,One\nWEB-12,Two\nAPI-3,Three\n')
  await imported('bug_id,short_desc\n3,Four\n', {}, tracker)
  const summaries = tracker.issues().map((issue) => summarise(issue))
  const find = (text) =>
    runQuery(parseQuery(text), summaries, { ...context, tracker: tracker.settings() }).map(
      ({ title }) => title,
    )
  expect([find('web-12'), find('api'), find('"#3"')]).toEqual([['Two'], [], ['Four']])
})
