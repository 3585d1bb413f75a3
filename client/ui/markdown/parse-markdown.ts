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

/** What the page can draw without a pause that anyone would notice. */
const MAX_NODES = 20_000
const MAX_DEPTH = 64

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
    if (weigh(tree.children) > MAX_NODES) return null
    highlightCode(tree)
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

/** Counts the nodes, and drops their positions, which would double the cost of sending them to the page. */
function weigh(nodes: RootContent[], depth = 0): number {
  if (depth > MAX_DEPTH) return Number.POSITIVE_INFINITY
  let count = nodes.length
  for (const node of nodes) {
    node.position = undefined
    if (node.type === 'element') count += weigh(node.children, depth + 1)
  }
  return count
}
