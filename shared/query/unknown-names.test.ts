import { expect, test } from 'vitest'
import { parseQuery } from './parse-query.ts'
import { context } from './testing/sample-list.ts'
import { unknownNames } from './unknown-names.ts'

test.each([
  ['label:bug status:todo milestone:v1 field.severity:major has:field.points label:bu', []],
  ['label:bu -label:bu ', ['This tracker has no label called “bu”.']],
  ['milestone:v0 ', ['The milestone “v0” was deleted.']],
  ['status:shipped ', ['The status “Shipped” was replaced by “Done”.']],
  ['field.severity:huge ', ['This tracker has no Severity choice called “huge”.']],
  ['field.size:3', ['This tracker has no field called “size”.']],
  ['sort:field.size-asc', ['This tracker has no field called “size”.']],
])('%j gets the hints %j', (text, hints) => {
  expect(unknownNames(parseQuery(text), context.tracker)).toEqual(hints)
})
