import { createContext, use } from 'react'

export type Dialog = {
  type: 'palette' | 'help' | 'new-tracker' | 'import' | 'new-issue' | 'rename' | 'members' | 'report-form'
  trackerId?: string
}

export const OpenDialogContext = createContext<(dialog: Dialog) => void>(() => {})

export const useOpenDialog = () => use(OpenDialogContext)
