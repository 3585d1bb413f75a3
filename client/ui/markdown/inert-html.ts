import type { Html } from 'mdast'
import type { Options } from 'remark-rehype'

const COMMENT = /<!--[\s\S]*?-->/g
const BLOCK_PARENTS = ['root', 'blockquote', 'listItem', 'footnoteDefinition']

/** Raw HTML is shown as it was typed. Only whole comments are hidden, since issue templates are full of them. */
export const INERT_HTML: Options['handlers'] = {
  html(_, node: Html, parent) {
    const value = node.value.replace(COMMENT, '').trim()
    if (!value) return undefined
    const text = { type: 'text' as const, value }
    if (parent && !BLOCK_PARENTS.includes(parent.type)) return text
    return { type: 'element', tagName: 'div', properties: { dataHtml: '' }, children: [text] }
  },
}
