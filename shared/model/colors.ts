import { GREY } from './tracker.ts'

export const COLORS = {
  Blue: '#3b82f6',
  Red: '#e5484d',
  Green: '#2f9e6e',
  Yellow: '#d99a06',
  Purple: '#8e5cd9',
  Cyan: '#12a5b8',
  Pink: '#e0669f',
  Orange: '#e8772e',
  Lime: '#6f9a1d',
  Grey: GREY,
}

/** The first of the colours that these terms use least. */
export function freshColor(terms: readonly { color: string }[]): string {
  const uses = (color: string) => terms.filter((term) => term.color === color).length
  return Object.values(COLORS).reduce((least, color) => (uses(color) < uses(least) ? color : least))
}
