import { dayAt } from '../model/day.ts'

export const EXPORT_FORMATS = ['archive', 'csv'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

const ENDINGS = { archive: 'cairn.jsonl.gz', csv: 'csv' }
/** At four bytes each, this leaves the whole name under the 255 that file systems allow. */
const NAME_CHARS = 50

/** Such as `garden-2026-03-31.csv`. Every system takes it, whatever the tracker is called. */
export function exportName(trackerName: string, format: ExportFormat, now: number): string {
  const words = trackerName.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['tracker']
  const stem = [...words.join('-')].slice(0, NAME_CHARS).join('').replace(/-$/, '')
  return `${stem}-${dayAt(now)}.${ENDINGS[format]}`
}
