import { IconAlignLeft, IconMessage } from '@tabler/icons-react'
import { useEffect, useEffectEvent, useState } from 'react'
import { Marked } from '#client/ui/marked.tsx'
import { useTextSearch } from '#client/ui/text-search-context.ts'
import type { Summary } from '#shared/model/summary.ts'
import type { Snippet as Found } from '#shared/query/snippet.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'

/** A row that is scrolled past, or gone with the next key, reads nothing. */
const SETTLE_MS = 80

type Props = { className?: string; issue: Summary; terms: TextTerm[] }

/** Where the terms lie in an issue's text. The last answer stays until the next arrives, so that nothing flickers. */
export function Snippet({ className, issue, terms }: Props) {
  const search = useTextSearch()
  const [found, setFound] = useState<Found>()
  const ask = useEffectEvent(() => search.snippet(issue.id, terms))
  const question = JSON.stringify([issue.updatedAt, terms])

  useEffect(() => {
    let isWanted = true
    const timer = setTimeout(() => ask().then((answer) => isWanted && setFound(answer)), SETTLE_MS)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [question])

  const Icon = found?.place === 'comment' ? IconMessage : IconAlignLeft
  return (
    <span className={className} dir="auto">
      {found && (
        <>
          <Icon size={13} role="img" aria-label={`Match in ${found.place}`} />
          <Marked text={found.text} needles={terms.map(({ needle }) => needle)} />
        </>
      )}
    </span>
  )
}
