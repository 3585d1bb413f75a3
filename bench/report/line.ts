import { percentile } from './percentile.ts'

export type Figures = { name: string; samples: number[] }

/** Cairn's figure as a multiple of the baseline's, or a limit in the line's own unit. */
type Target = { atMostTimes: number } | { atLeastTimes: number } | { limit: number }

/** One line of the table. */
export type Line = {
  work: string
  size?: number
  unit: 'ms' | 'MB' | 'kB' | 'bytes' | 'ops/s' | 'pulls'
  samples: number[]
  /** `smallest` is the same work at the run's smallest size. */
  against?: Figures | 'smallest'
  /** The median, unless given. */
  judgedBy?: 'p95' | 'worst'
  target?: Target
}

const PERCENT = { median: 50, p95: 95, worst: 100 }

export function baselineOf({ work, size = 0, against }: Line, all: Line[]): Figures | undefined {
  if (against !== 'smallest') return against
  const [smallest] = all
    .filter((line) => line.work === work && (line.size ?? 0) < size)
    .sort((a, b) => (a.size ?? 0) - (b.size ?? 0))
  return smallest && { name: `Cairn at ${smallest.size?.toLocaleString('en')}`, samples: smallest.samples }
}

/** There is no verdict without a target, nor on a ratio without its baseline. */
export function judge(
  { samples, judgedBy, target }: Line,
  baseline?: Figures,
): { ratio?: number; met?: boolean } {
  const percent = PERCENT[judgedBy ?? 'median']
  const figure = percentile(samples, percent)
  const ratio = baseline && figure / percentile(baseline.samples, percent)
  if (target && 'limit' in target) return { ratio, met: figure <= target.limit }
  if (!target || ratio === undefined) return { ratio }
  return { ratio, met: 'atMostTimes' in target ? ratio <= target.atMostTimes : ratio >= target.atLeastTimes }
}
