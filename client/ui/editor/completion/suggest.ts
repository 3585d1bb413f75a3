import { findReferenced } from '#shared/markdown/references.ts'
import { peopleOn } from '#shared/model/people-on.ts'
import { handleOf, isNameOnly, type Member, type PersonId, personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { remembered } from '#shared/model/summary-list.ts'
import { fold } from '#shared/text/fold.ts'

const MOST = 6

/** `text` replaces what was typed, sign and all. */
export type Suggestion = { text: string } & ({ person: string } | { issue: Summary })

const suggestPerson = (person: string) => ({ person, text: `@${handleOf(person)}` })

/** An import can bring tens of thousands of names, whose handles are worked out once. */
const namedSuggestions = remembered((issues) =>
  peopleOn(issues)
    .everyone.filter(isNameOnly)
    .map((id) => suggestPerson(personName([], id))),
)

/** Members with the writer last, then people who have no account. Within each, names that begin so come first. */
export function suggestPeople(
  query: string,
  members: Member[],
  writer: PersonId,
  issues: readonly Summary[],
) {
  const wanted = fold(query)
  const current = members
    .filter(({ role }) => role)
    .sort((a, b) => Number(a.id === writer) - Number(b.id === writer))
    .map(({ name }) => suggestPerson(name))

  const found = new Map<string, Suggestion>()
  for (const people of [current, namedSuggestions(issues)]) {
    for (const part of [`@${wanted}`, wanted]) {
      for (const each of people) {
        if (found.size === MOST) break
        if (each.text !== '@' && each.text.includes(part) && !found.has(each.text)) found.set(each.text, each)
      }
    }
  }
  return [...found.values()]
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
