import { baselineOf, judge, type Line } from './line.ts'
import { percentile } from './percentile.ts'

const HEADINGS = ['Work', 'Issues', 'Cairn: median / p95 (n)', 'Baseline', 'Ratio', 'Target', 'Verdict']

const format = (value: number) =>
  value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 })

function figures(samples: number[], { unit, judgedBy }: Line) {
  const high = judgedBy === 'worst' ? 100 : 95
  // A script's size is exact, and a few bytes can decide its verdict.
  const write = unit === 'kB' ? (value: number) => value.toFixed(2) : format
  const shown = (samples.length > 1 ? [50, high] : [50]).map((percent) => write(percentile(samples, percent)))
  return `${shown.join(' / ')} ${unit} (${samples.length})`
}

function targetOf({ target, unit, judgedBy }: Line) {
  if (!target) return ''
  const by = judgedBy ? `${judgedBy} ` : ''
  if ('limit' in target) return `${by}≤ ${target.limit} ${unit}`
  return 'atMostTimes' in target ? `${by}≤ ${target.atMostTimes} ×` : `${by}≥ ${target.atLeastTimes} ×`
}

export function cellsOf(line: Line, all: Line[]): string[] {
  const baseline = baselineOf(line, all)
  const { ratio, met } = judge(line, baseline)
  return [
    line.work,
    line.size?.toLocaleString('en') ?? '',
    figures(line.samples, line),
    baseline ? `${baseline.name}: ${figures(baseline.samples, line)}` : '',
    ratio === undefined ? '' : format(ratio),
    ...(met === undefined ? ['', ''] : [targetOf(line), met ? 'met' : '**missed**']),
  ]
}

/** Lines of the same work stand together, by size. */
export function markdownTable(lines: Line[]): string {
  const works = [...new Set(lines.map(({ work }) => work))]
  const body = works
    .flatMap((work) => lines.filter((line) => line.work === work))
    .map((line) => cellsOf(line, lines))
  const widths = HEADINGS.map((heading, column) =>
    Math.max(heading.length, ...body.map((cells) => cells[column]?.length ?? 0)),
  )
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`)
    .join('\n')
}
