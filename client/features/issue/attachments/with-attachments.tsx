import { type ReactNode, use } from 'react'
import { AttachedToContext } from '#client/ui/files/use-attachment.ts'
import { IssueIdContext } from '../issue-context.ts'

/** Tells the files that are shown inside it which issue they belong to. */
export const WithAttachments = ({ children }: { children: ReactNode }) => (
  <AttachedToContext value={use(IssueIdContext)}>{children}</AttachedToContext>
)
