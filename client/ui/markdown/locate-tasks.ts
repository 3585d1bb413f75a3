import type { Element, ElementContent, Root } from 'hast'
import { visit } from 'unist-util-visit'

/** Tells each task's checkbox where its mark is in the text, and names it after its task. */
export function locateTasks(tree: Root, text: string) {
  visit(tree, { tagName: 'li' }, (item) => {
    const first = firstElement(item)
    const line = first?.tagName === 'p' ? first : item
    const box = firstElement(line)
    if (box?.tagName !== 'input') return
    box.properties = {
      dataOffset: text.indexOf('[', item.position?.start.offset) + 1,
      ariaLabel: line.children.map(ownText).join('').trim() || 'Task',
    }
  })
}

const firstElement = ({ children }: Element) => children.find((child) => child.type === 'element')

function ownText(node: ElementContent): string {
  if (node.type !== 'element') return node.value
  return node.tagName === 'ul' || node.tagName === 'ol' ? '' : node.children.map(ownText).join('')
}
