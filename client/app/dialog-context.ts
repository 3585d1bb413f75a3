import { createContext, use } from 'react'
import type { ExportRequest } from '#client/ui/export-context.ts'

export type Dialog = Partial<ExportRequest> & {
  type:
    | 'palette'
    | 'help'
    | 'new-tracker'
    | 'import'
    | 'export'
    | 'new-issue'
    | 'rename'
    | 'members'
    | 'report-form'
}

export const OpenDialogContext = createContext<(dialog: Dialog) => void>(() => {})

export const useOpenDialog = () => use(OpenDialogContext)
