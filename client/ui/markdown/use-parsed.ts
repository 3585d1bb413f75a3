import { useEffect, useState } from 'react'
import { type Parsed, ParseQueue } from './parse-queue.ts'

const SHORT_CHARS = 4000
const CACHED_TEXTS = 500

/** Long texts have a queue of their own, so that one of them never holds up the rest of a discussion. */
const shortTexts = new ParseQueue(2000)
const longTexts = new ParseQueue(6000)
shortTexts.start()

const cache = new Map<string, Parsed>()

function remember(text: string, tree: Parsed) {
  cache.set(text, tree)
  const [oldest] = cache.keys()
  if (oldest !== undefined && cache.size > CACHED_TEXTS) cache.delete(oldest)
}

/** For a text that is likely to be shown next. Returns a function that withdraws it. */
export function parseAhead(text: string) {
  if (text.length > SHORT_CHARS || cache.has(text)) return () => {}
  return shortTexts.add(text, (tree) => remember(text, tree))
}

/**
 * The tree of the text's first `length` characters. While a changed text is being parsed, this keeps giving
 * the one before, with its `source`. Undefined until there is one.
 */
export function useParsed(source: string, length: number) {
  const [parsed, setParsed] = useState(() => {
    const tree = cache.get(source.slice(0, length))
    return tree === undefined ? undefined : { source, tree }
  })

  useEffect(() => {
    const text = source.slice(0, length)
    const show = (tree: Parsed) =>
      setParsed((shown) => (shown?.source === source && shown.tree === tree ? shown : { source, tree }))
    const cached = cache.get(text)
    if (cached !== undefined) return show(cached)

    let wanted = true
    const withdraw = (text.length > SHORT_CHARS ? longTexts : shortTexts).add(text, (tree) => {
      remember(text, tree)
      if (wanted) show(tree)
    })
    return () => {
      wanted = false
      withdraw()
    }
  }, [source, length])

  return parsed
}
