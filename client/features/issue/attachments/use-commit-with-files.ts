import { use } from 'react'
import { describeFiles } from '#client/store/files/stored-files.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { fileIdsIn } from '#shared/files/file-links.ts'
import type { ArgsOf, Intent } from '#shared/operations/intent.ts'
import { IssueIdContext } from '../issue-context.ts'

type TextOperation = 'issue.edit' | 'comment.add' | 'comment.edit'

/** Saves a text on the open issue and attaches the files that it has come to link to, all as one step. */
export function useCommitWithFiles() {
  const { replica, tracker } = useTracker()
  const on = { trackerId: tracker.id, issueId: use(IssueIdContext) }

  return async <Name extends TextOperation>(name: Name, args: ArgsOf<Name>, text: string, base = '') => {
    const files = await describeFiles(
      replica,
      tracker.id,
      fileIdsIn(text).filter((id) => !base.includes(id)),
    )
    await replica.commit(...files.map((file): Intent => ({ name: 'issue.attach', ...on, args: file })), {
      name,
      ...on,
      args,
    } as Intent)
  }
}
