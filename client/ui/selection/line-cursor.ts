import type { Summary } from '#shared/model/summary.ts'

type Heading = { name: string; issues: Summary[] }

/** What the keys can rest on: an issue's row or card, or a heading that stands for its issues. */
export type Line = Summary | Heading

export const isHeading = (line: Line): line is Heading => 'issues' in line

/** Where the keys act in a list or on a board. */
export type LineCursor = {
  lines: readonly Line[]
  /** -1 while it is on no line. */
  index: number
  element(): HTMLElement | null | undefined
  /** Takes the focus, if nothing has it once the page has been drawn again. */
  catchFocus(): void
  reveal(): void
  /** Moves down or up, and gives the new index, or -1 if it could not. */
  step(by: 1 | -1): number
}
