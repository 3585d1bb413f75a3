import type { Element, ElementContent, Root } from 'hast'

/**
 * Browsers lay out some scripts in time that grows with the square of a paragraph's length: 100,000 accents or
 * changes of direction take Chromium over a minute. So no run of text is longer than this.
 */
const RUN_CHARS = 2000

const HOLDS_BLOCKS = ['ul', 'ol', 'table', 'thead', 'tbody', 'tr', 'blockquote', 'section', 'pre']

/** Cuts after a line where it can, or else after a word, and never inside a surrogate pair. */
export function splitText(text: string): string[] {
  const runs: string[] = []
  let rest = text
  while (rest.length > RUN_CHARS) {
    const head = rest.slice(0, RUN_CHARS)
    const end =
      head.lastIndexOf('\n') + 1 || head.lastIndexOf(' ') + 1 || RUN_CHARS - Number(!head.isWellFormed())
    runs.push(rest.slice(0, end))
    rest = rest.slice(end)
  }
  return [...runs, rest]
}

/** Puts the content of each long paragraph or piece of code into several blocks. Returns the length of its text. */
export function splitRuns(parent: Root | Element): number {
  const pieces = (parent.children as ElementContent[]).flatMap(measure)
  const total = pieces.reduce((sum, { length }) => sum + length, 0)
  if (total <= RUN_CHARS || parent.type === 'root' || HOLDS_BLOCKS.includes(parent.tagName)) return total

  const runs: Element[] = []
  let inRun = Number.POSITIVE_INFINITY
  let endsLine = false
  for (const { node, length } of pieces) {
    if (inRun + length > RUN_CHARS || (endsLine && inRun > RUN_CHARS / 2)) {
      runs.push({ type: 'element', tagName: 'span', properties: { dataRun: '' }, children: [] })
      inRun = 0
    }
    append(runs.at(-1)?.children ?? [], node)
    inRun += length
    endsLine = node.type === 'text' && node.value.endsWith('\n')
  }
  parent.children = runs
  return total
}

/** Text is taken a line at a time, so that a run can end with its line and the seam does not show. */
function measure(node: ElementContent): { node: ElementContent; length: number }[] {
  if (node.type === 'element') return [{ node, length: splitRuns(node) }]
  return node.value
    .split(/(?<=\n)/)
    .flatMap(splitText)
    .map((value) => ({ node: { type: 'text', value }, length: value.length }))
}

function append(nodes: ElementContent[], node: ElementContent) {
  const last = nodes.at(-1)
  if (last?.type === 'text' && node.type === 'text') last.value += node.value
  else nodes.push(node)
}
