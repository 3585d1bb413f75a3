import { expect, test } from 'vitest'
import { DEFAULT_LISTING, differs, listingPath, readListing } from './listing.ts'

const fieldId = '11111111-1111-4111-8111-111111111111'
const view = { id: 'v', name: 'Bugs', query: 'label:bug', layout: 'board', group: 'label' }
const paramsOf = (path) => new URLSearchParams(path.split('?')[1])

test.each([
  [DEFAULT_LISTING, undefined, '/t/a'],
  [{ query: '', layout: 'insights' }, undefined, '/t/a?q=&layout=insights'],
  [
    { ...DEFAULT_LISTING, group: 'status', fieldIds: [fieldId] },
    undefined,
    `/t/a?group=status&fields=${fieldId}`,
  ],
  [{ query: 'label:bug', layout: 'board', group: 'label' }, view, '/t/a?view=v'],
  [
    { query: 'label:bug ', layout: 'board', group: 'label' },
    view,
    '/t/a?q=label%3Abug+&layout=board&group=label&view=v',
  ],
  [DEFAULT_LISTING, view, '/t/a?q=is%3Aopen&view=v'],
])('%j is written to an address and read back', (listing, from, path) => {
  expect(listingPath('a', listing, from)).toBe(path)
  expect(readListing(paramsOf(path), from)).toEqual(listing)
})

test('what an address holds and a view could not is left out', () => {
  const listing = readListing(paramsOf('?layout=gantt&group=mood&fields=x,&view=gone'), undefined)
  expect(differs(listing, DEFAULT_LISTING)).toBe(false)
})

test('a view is changed by another display, but not by a space', () => {
  expect(differs({ ...view, query: 'label:bug ' }, view)).toBe(false)
  expect(differs({ ...view, group: undefined }, view)).toBe(true)
})
