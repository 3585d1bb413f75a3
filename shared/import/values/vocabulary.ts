import { fold } from '../../text/fold.ts'

/** A header or keyword without what re-saving and retyping change: case, accents, width, spaces and punctuation. */
export const wordKey = (text: string) => fold(text).replace(/[^\p{L}\p{M}\p{N}#%]/gu, '')

/** The keys of words that have commas between them. */
export const wordKeys = (words: string) => words.split(',').map(wordKey)

/** Finds what a word means, in lists of words by meaning. */
export function vocabulary<Meaning extends string>(lists: Partial<Record<Meaning, string>>) {
  const entries = Object.entries(lists) as [Meaning, string][]
  const meanings = new Map(
    entries.flatMap(([meaning, words]) => wordKeys(words).map((key) => [key, meaning])),
  )
  return (word: string) => meanings.get(wordKey(word))
}
