import type { Position } from './columns.ts'

export type Step = { across: number; down: number }

export const STEPS: Record<string, Step | undefined> = {
  ArrowUp: { across: 0, down: -1 },
  ArrowDown: { across: 0, down: 1 },
  ArrowLeft: { across: -1, down: 0 },
  ArrowRight: { across: 1, down: 0 },
  Home: { across: 0, down: -Infinity },
  End: { across: 0, down: Infinity },
}

/** `sizes` are the number of places in each column. Those with none are passed over, and edges stop the step. */
export function stepFrom(from: Position, { across, down }: Step, sizes: number[]): Position {
  let column = from.column + across
  while (across !== 0 && sizes[column] === 0) column += across
  const size = sizes[column]
  return size ? { column, index: Math.max(0, Math.min(from.index + down, size - 1)) } : from
}
