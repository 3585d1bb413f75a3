import { findById, findByNumber, type SummaryList } from '../model/summary-list.ts'
import { proseOf } from './map-prose.ts'

/** `#12`, or `#` and an issue's id. Not the end of a word, an address or an entity such as `&#12;`. */
export const ISSUE_REFERENCE =
  /(?<![\p{L}\p{N}_/&#\\])#([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[1-9]\d{0,9})(?![\p{L}\p{N}_])/gu

/** The numbers and ids that a text refers to outside its code. */
export function referencesIn(text: string): (number | string)[] {
  if (!/#(?:[1-9]|[0-9a-f]{8}-)/.test(text)) return []
  return Array.from(proseOf(text).matchAll(ISSUE_REFERENCE), ([, target = '']) => Number(target) || target)
}

export const findReferenced = (issues: SummaryList, numberOrId: string) =>
  Number(numberOrId) ? findByNumber(issues, Number(numberOrId)) : findById(issues, numberOrId)
