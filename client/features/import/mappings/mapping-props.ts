import type { ImportOptions } from '#shared/import/options.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'

/** A select shows the option before the preview, which follows it a moment later. */
export type MappingProps = {
  preview: ImportPreview
  options: ImportOptions
  onChange(change: ImportOptions): void
}
