import type { Subject } from '../options.ts'
import type { Line } from '../report/line.ts'
import type { Stage } from '../stage/stage.ts'

/** One piece of work, which gives one or more lines of the table. */
export type Row = {
  /** For `--only`. */
  name: string
  /** It runs at every size, unless this names one. `middle` is the first of at least 10,000, or the largest. */
  at?: 'smallest' | 'middle' | 'largest'
  /** Whose kept profiles it uses. They are filled and up to date before it starts. */
  profiles: Subject[]
  /** It gets copies of the database and those profiles. */
  spoils?: boolean
  measure(stage: Stage): Promise<Line[]>
}

export function sizesOf({ at }: Row, sizes: number[]): number[] {
  if (!at) return sizes
  const middle = at === 'middle' ? sizes.find((size) => size >= 10_000) : undefined
  return [at === 'smallest' ? Math.min(...sizes) : (middle ?? Math.max(...sizes))]
}

/** Work that must not grow with the tracker. The margin is for noise. */
export const steadyLine = (work: string, samples: number[]): Line => ({
  work,
  unit: 'ms',
  samples,
  against: 'smallest',
  target: { atMostTimes: 1.5 },
})

export const longestTaskLine = (during: string, samples: number[]): Line => ({
  work: `Longest task over 50 ms: ${during}`,
  unit: 'ms',
  samples,
  judgedBy: 'worst',
  target: { limit: 50 },
})
