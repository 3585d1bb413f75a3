import type { PhrasingContent, Root } from 'mdast'
import { findAndReplace } from 'mdast-util-find-and-replace'
import { ISSUE_REFERENCE } from '#shared/markdown/references.ts'
import { MENTION } from '#shared/text/mentions.ts'

/** Any node that holds text will do, since `hName` decides its element. A text node would be joined to the next. */
const marked = (value: string, hName: string, hProperties: Record<string, string>): PhrasingContent => ({
  type: 'emphasis',
  children: [{ type: 'text', value }],
  data: { hName, hProperties },
})

/** Finds `#12` and `@name` in prose. What they stand for changes, so it is looked up when they are drawn. */
export function markReferences(tree: Root) {
  findAndReplace(
    tree,
    [
      [ISSUE_REFERENCE, (text: string, dataIssue: string) => marked(text, 'a', { dataIssue })],
      [MENTION, (text: string, dataMention: string) => marked(text, 'a', { dataMention })],
    ],
    { ignore: ['link', 'linkReference'] },
  )
}
