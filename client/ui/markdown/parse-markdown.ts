import type { Element, Root, RootContent } from 'hast'
import remarkBreaks from 'remark-breaks'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { visit } from 'unist-util-visit'
import { highlightCode } from './highlight-code.ts'
import { INERT_HTML } from './inert-html.ts'
import { locateTasks } from './locate-tasks.ts'
import { markReferences } from './mark-references.ts'
import { splitRuns } from './split-runs.ts'

/** What the page can draw without a pause that anyone would notice. */
const MAX_WEIGHT = 10_000
const MAX_DEPTH = 64
/** A node weighs one, and these, which become components, weigh more. */
const EXTRA_WEIGHT: Record<string, number> = { a: 6, img: 6, input: 6 }

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(() => markReferences)
  .use(remarkBreaks)
  .use(remarkRehype, { handlers: INERT_HTML })

/** The tree to draw, or null for a text that is too intricate. It may take any time, so it runs in a worker. */
export function parseMarkdown(text: string): Root | null {
  try {
    const tree = processor.runSync(processor.parse(text))
    locateTasks(tree, text)
    if (weigh(tree.children) > MAX_WEIGHT) return null
    highlightCode(tree)
    splitRuns(tree)
    visit(tree, 'element', addAttributes)
    return tree
  } catch (error) {
    if (error instanceof RangeError) return null
    throw error
  }
}

/** Each block takes its direction from its own text, and those that scroll sideways can be reached by keyboard. */
function addAttributes({ tagName, properties }: Element, _?: number, parent?: Root | Element) {
  if (parent?.type === 'root') properties.dir = tagName === 'pre' ? 'ltr' : 'auto'
  if (tagName === 'pre' || tagName === 'table') properties.tabIndex = 0
}

/** Also drops the nodes’ positions, which would double the cost of sending them to the page. */
function weigh(nodes: RootContent[], depth = 0): number {
  if (depth > MAX_DEPTH) return Number.POSITIVE_INFINITY
  let weight = nodes.length
  for (const node of nodes) {
    node.position = undefined
    if (node.type === 'element') weight += (EXTRA_WEIGHT[node.tagName] ?? 0) + weigh(node.children, depth + 1)
  }
  return weight
}
