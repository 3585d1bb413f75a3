import { fold } from '#shared/text/fold.ts'

type Named = { title: string; detail?: string; aliases?: string }

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []

/**
 * The entries that a search finds, best first. `close` ones hold its words or begin their words with its letters.
 * `loose` ones only hold its letters in order, so they belong below any issue that holds its words.
 */
export function matchEntries<T extends Named>(entries: T[], search: string) {
  const wanted = wordsOf(search)
  const ranked = entries
    .map((entry) => ({ entry, rank: wanted.length > 0 ? rankOf(entry, wanted) : undefined }))
    .flatMap(({ entry, rank }) => (rank === undefined ? [] : { entry, rank }))
    .sort((a, b) => a.rank - b.rank)
  const those = (isLoose: boolean) =>
    ranked.flatMap(({ entry, rank }) => ((rank === LOOSE) === isLoose ? entry : []))
  return { close: those(false), loose: those(true) }
}

const LOOSE = 6

function rankOf({ title, detail = '', aliases = '' }: Named, wanted: string[]): number | undefined {
  const words = wordsOf(title)
  const letters = wanted.join('')
  const begin = (among: string[]) => wanted.every((part) => among.some((word) => word.startsWith(part)))
  if (words.join('') === letters) return 0
  if (wanted.every((part) => words.includes(part))) return 1
  if (begin(words)) return 2
  if (begin([...words, ...wordsOf(`${detail} ${aliases}`)])) return 3
  if (abbreviates(letters, words)) return 4
  if (wanted.every((part) => words.some((word) => word.includes(part)))) return 5
  return holdsInOrder(words.join(''), letters) ? LOOSE : undefined
}

/** "chst" abbreviates "change status": it is made of the beginnings of words, in their order. */
function abbreviates(letters: string, words: string[]): boolean {
  const reached = new Set([0])
  for (const word of words) {
    for (const start of [...reached]) {
      for (let at = 0; at < word.length && word[at] === letters[start + at]; at++) reached.add(start + at + 1)
    }
  }
  return reached.has(letters.length)
}

function holdsInOrder(text: string, letters: string): boolean {
  let from = 0
  return [...letters].every((letter) => {
    from = text.indexOf(letter, from) + 1
    return from > 0
  })
}
