import { useEffect, useMemo } from 'react'
import { useIndex, useObservable, useTracker } from '#client/ui/data/workspace-context.ts'
import { type SearchState, useTextSearch } from '#client/ui/text-search-context.ts'
import type { Query } from '#shared/query/query.ts'
import { type TextTerm, textTerms } from '#shared/query/text-terms.ts'
import { matchIssues } from './match-issues.ts'

/** The issues that match, worked out during render. Long text is searched elsewhere, and joins a moment later. */
export function useMatches(query: Query) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const { summaries } = useIndex(handle)
  const search = useTextSearch()
  const { hits, complete, error } = useObservable(search)

  const terms = useMemo(() => textTerms(query), [query])
  useEffect(() => search.search(terms), [search, terms])
  useEffect(() => () => search.search([]), [search])

  const matches = useMemo(
    () =>
      matchIssues(query, summaries, {
        tracker,
        me: replica.actor.id,
        now: replica.now(),
        timeZoneOffsetMinutes: new Date().getTimezoneOffset(),
        textHits: (term) => (answerTo(term, hits) ?? answerNear(term, hits))?.ids,
      }),
    [query, summaries, tracker, replica, hits],
  )

  const searches = terms.length > 0
  return {
    ...matches,
    /** Long text is still being read, so only some of it has been searched. */
    readingText: searches && !complete && !error,
    awaitingHits: !error && terms.some((term) => !answerTo(term, hits)),
    searchError: searches ? error : undefined,
  }
}

const answerTo = ({ key }: TextTerm, hits: SearchState['hits']) => hits.find(({ term }) => term.key === key)

/** The answer from a key or two ago stands in, so that rows do not vanish and return with every letter. */
const answerNear = ({ key }: TextTerm, hits: SearchState['hits']) =>
  hits.find(
    ({ term }) =>
      Math.abs(term.key.length - key.length) <= 3 && (key.startsWith(term.key) || term.key.startsWith(key)),
  )
