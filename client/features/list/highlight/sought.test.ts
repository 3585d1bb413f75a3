import { expect, test } from 'vitest'
import { parseQuery } from '#shared/query/parse-query.ts'
import { soughtBy, termsBeyond } from './sought.ts'

const sought = (text) => soughtBy(parseQuery(text))
const beyond = (title, text) => termsBeyond(title, sought(text)).map(({ needle }) => needle)

test('only the words that are asked for are marked', () => {
  expect(sought('Crash -save (label:bug OR "on start")').inTitle).toEqual(['crash', 'on start'])
  expect(sought('is:open -crash')).toBeUndefined()
})

test('a snippet is for the words that the title does not account for', () => {
  expect(beyond('Café menu', 'cafe price')).toEqual(['price'])
  expect(beyond('Café menu', 'cafe in:body')).toEqual(['cafe'])
  expect(beyond('Café menu', 'cafe OR price in:title')).toEqual([])
})
