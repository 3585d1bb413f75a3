import { fold } from '#shared/text/fold.ts'

/** The choices whose names hold the search: the one that it spells, then those that it begins, then the rest. */
export function matchChoices<T extends { name: string }>(choices: T[], search: string) {
  const wanted = fold(search.trim())
  const exact: T[] = []
  const begun: T[] = []
  const others: T[] = []
  for (const choice of choices) {
    const name = fold(choice.name.trim())
    if (name === wanted) exact.push(choice)
    else if (name.startsWith(wanted)) begun.push(choice)
    else if (name.includes(wanted)) others.push(choice)
  }
  return { matches: [...exact, ...begun, ...others], isNew: wanted !== '' && exact.length === 0 }
}
