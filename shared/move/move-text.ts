import { codeBlock } from '../markdown/code-block.ts'
import { mapProse } from '../markdown/map-prose.ts'
import { findReferenced, ISSUE_REFERENCE } from '../markdown/references.ts'
import type { Summary } from '../model/summary.ts'
import type { Move } from './move.ts'

const LINK_OR_ADDRESS = /(\[[^[\]\n]*\]\([^()\n]*\)|https?:\/\/\S+)/

/** Markdown that shows a name or a value as it is, on one line. */
const literal = (text: string) => text.replace(/[\\`*_~[\]<>&#|]/g, '\\$&').replace(/\s+/g, ' ')

/** An escaped `#12` is still drawn as a reference, so outside a link it is set as code. */
export const inert = (text: string) =>
  text
    .split(ISSUE_REFERENCE)
    .map((part, index) => (index % 2 === 0 ? literal(part) : `\`#${part}\``))
    .join('')

/** What a stranger wrote on the public form is never read as Markdown. */
export const fenced = (text: string) => text.trim() && codeBlock(text)

/** A link to an issue of the tracker that is being left. The `#` is escaped, so it counts as no reference. */
export const linkBack = (
  { from: { tracker } }: Move,
  { id, number }: Pick<Summary, 'id' | 'number'>,
  search = '',
) => `[${literal(`${tracker.name} #${number}`)}](/t/${tracker.id}/issues/${id}${search})`

/** `#12` would mean another issue in the destination, so it becomes a link, or code if it meant none. */
export function moveText(move: Move, text: string): string {
  function rewrite(reference: string, numberOrId: string) {
    const target = findReferenced(move.from.summaries, numberOrId)
    if (!target) return `\`${reference}\``
    return target.id === move.issue.id ? `#${move.to.issueId}` : linkBack(move, target)
  }
  function rewritePart(part: string, index: number) {
    if (index % 2 === 0) return part.replace(ISSUE_REFERENCE, rewrite)
    return part.replace(/^\[.*?\]/, (label) => label.replace(ISSUE_REFERENCE, '\\$&'))
  }
  return mapProse(text, (prose) => prose.split(LINK_OR_ADDRESS).map(rewritePart).join(''))
}
