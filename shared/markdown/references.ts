import type { Summary } from '../model/summary.ts'
import { proseOf } from './map-prose.ts'

/** `#12`, or `#` and an issue's id. Not the end of a word, an address or an entity such as `&#12;`. */
export const ISSUE_REFERENCE =
  /(?<![\p{L}\p{N}_/&#\\])#([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[1-9]\d{0,9})(?![\p{L}\p{N}_])/gu

/** The numbers and ids that a text refers to outside its code. */
export function referencesIn(text: string): (number | string)[] {
  if (!/#[0-9a-f]/.test(text)) return []
  return Array.from(proseOf(text).matchAll(ISSUE_REFERENCE), ([, target = '']) => Number(target) || target)
}

/** One text can hold thousands of references, so each list of issues is indexed once. */
const indexes = new WeakMap<readonly Summary[], Map<number | string, Summary>>()

export function findReferenced(issues: readonly Summary[], numberOrId: string): Summary | undefined {
  const index = indexes.get(issues) ?? indexOf(issues)
  indexes.set(issues, index)
  return index.get(Number(numberOrId) || numberOrId)
}

/** Where a granted number and a provisional one clash, the number means the granted one. */
function indexOf(issues: readonly Summary[]) {
  const index = new Map<number | string, Summary>()
  for (const issue of issues) {
    index.set(issue.id, issue)
    if (!issue.provisional || !index.has(issue.number)) index.set(issue.number, issue)
  }
  return index
}
