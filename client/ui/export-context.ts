import { createContext, use } from 'react'
import type { ExportFormat } from '#shared/archive/export-name.ts'

/** `filter` picks the rows of a CSV file. Without one it has every issue. */
export type ExportRequest = { trackerId: string; filter?: string; format?: ExportFormat }

export const OpenExportContext = createContext<(request: ExportRequest) => void>(() => {})

export const useOpenExport = () => use(OpenExportContext)
