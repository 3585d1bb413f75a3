import { findReferenced } from '#shared/markdown/references.ts'
import { handleOf, type Member, type PersonId, personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { fold } from '#shared/text/fold.ts'
import { namedPeople } from '../../pickers/named-people.ts'

const MOST = 6

/** `text` replaces what was typed, sign and all. */
export type Suggestion = { text: string } & ({ person: string } | { issue: Summary })

/** Members with the writer last, then people who have no account. Within each, names that begin so come first. */
export function suggestPeople(
  query: string,
  members: Member[],
  writer: PersonId,
  issues: readonly Summary[],
) {
  const wanted = fold(query)
  const found = new Map<string, Suggestion>()
  function offer(names: string[]) {
    const people = names.map((person) => ({ person, text: `@${handleOf(person)}` }))
    const begun = people.filter(({ text }) => text.startsWith(`@${wanted}`))
    for (const each of [...begun, ...people.filter(({ text }) => text.includes(wanted))]) {
      if (each.text !== '@' && !found.has(each.text)) found.set(each.text, each)
    }
  }
  const current = members.filter(({ role }) => role)
  offer(current.sort((a, b) => Number(a.id === writer) - Number(b.id === writer)).map(({ name }) => name))
  if (found.size < MOST) offer(namedPeople(issues).map((id) => personName([], id)))
  return [...found.values()].slice(0, MOST)
}

/** Folding 100,000 titles takes longer than a key may, so each is folded once. */
const foldedTitles = new WeakMap<readonly Summary[], string[]>()

/** The issue with that number, then the newest whose number begins so or whose title holds every word. */
export function suggestIssues(query: string, issues: readonly Summary[]): Suggestion[] {
  const words = fold(query).split(' ')
  const isNumber = /^\d+$/.test(query)
  const titles = foldedTitles.get(issues) ?? []
  foldedTitles.set(issues, titles)

  const wanted = Number(query)
  const found = new Set(isNumber ? issues.filter((each) => each.number === wanted && !each.deletedAt) : [])
  for (const [at, issue] of issues.entries()) {
    if (found.size >= MOST) break
    const title = titles[at] ?? fold(issue.title)
    titles[at] = title
    const matches =
      (isNumber && `${issue.number}`.startsWith(query)) || words.every((word) => title.includes(word))
    if (matches && !issue.deletedAt) found.add(issue)
  }
  return [...found].map((issue) => {
    const isNumberTaken = issue.provisional && findReferenced(issues, `${issue.number}`) !== issue
    return { issue, text: `#${isNumberTaken ? issue.id : issue.number}` }
  })
}
