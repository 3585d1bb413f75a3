import { createContext, use } from 'react'
import type { Observable } from '#client/store/observable.ts'
import type { IdTest } from '#shared/query/query-context.ts'
import type { Snippet } from '#shared/query/snippet.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'

export type SearchState = {
  /** The latest answer, which may be to earlier terms. `ids` answers `has`, and cannot be listed. */
  hits: { term: TextTerm; ids: IdTest }[]
  /** All of the tracker's text had been read when it was given. */
  complete: boolean
  error?: string
}

/** Full-text search over one tracker's descriptions and comments. */
export type TextSearch = Observable<SearchState> & {
  /** Begins to read the text, ahead of a search or again after a failure. */
  start(): void
  /** Replaces the terms that are answered and kept current. */
  search(terms: TextTerm[]): void
  /** Where one issue's text holds the first of the terms that it has. Undefined for none, or if the search fails. */
  snippet(issueId: string, terms: TextTerm[]): Promise<Snippet | undefined>
}

/** Provided by the routes under `/t/:trackerId`. */
export const TextSearchContext = createContext<TextSearch | null>(null)

export function useTextSearch(): TextSearch {
  const search = use(TextSearchContext)
  if (!search) throw new Error('useTextSearch needs a TextSearchContext.')
  return search
}
