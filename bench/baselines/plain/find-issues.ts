import type { IssueRecord } from '../records.ts'
import { db } from './database.ts'

/** A fresh query: through an index where one fits, and in bulk, which is several times faster than a cursor. */
export async function findIssues(text: string): Promise<IssueRecord[]> {
  const tokens = text.toLowerCase().split(' ')
  const valueFor = (qualifier: string) =>
    tokens.find((token) => token.startsWith(qualifier))?.slice(qualifier.length)
  const label = valueFor('label:')
  const state = valueFor('is:')
  const words = tokens.filter((token) => token && !token.includes(':'))

  const candidates = label
    ? await labelled(label)
    : await (state ? db.issues.where({ state }) : db.issues).toArray()
  return candidates
    .filter(
      (issue) =>
        (!state || issue.state === state) && words.every((word) => issue.title.toLowerCase().includes(word)),
    )
    .sort((a, b) => b.number - a.number)
}

async function labelled(name: string) {
  const exact = await db.issues.where('labels').equals(name).toArray()
  if (exact.length > 0) return exact
  const begun = await db.issues.where('labels').startsWith(name).toArray()
  return [...new Map(begun.map((issue) => [issue.number, issue])).values()]
}
