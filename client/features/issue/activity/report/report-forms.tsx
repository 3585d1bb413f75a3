import { IconArrowUpRight, IconLock } from '@tabler/icons-react'
import { type ReactNode, useState } from 'react'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useDraftLink } from '#client/ui/draft-links.ts'
import { useIssueActions } from '../../issue-context.ts'
import { CommentForm } from '../comment-form.tsx'
import { ReplyForm } from './reply-form.tsx'
import classes from './report.module.css'

/**
 * A comment and a reply have a draft each, so switching never carries the team's words over to the reporter.
 * `onlyDraft` is as in `CommentForm`.
 */
export function ReportForms({ onlyDraft, actions }: { onlyDraft: boolean; actions?: ReactNode }) {
  const form = useIssueActions().draftName('reply')
  const draft = useDraft<{ body: string }>(useTracker(), form)
  const [isReplying, setReplying] = useState(false)
  useDraftLink((linked) => setReplying(linked === form))
  const reply = <ReplyForm draft={draft} focused={isReplying} onSent={() => setReplying(false)} />

  if (onlyDraft) {
    return (
      <>
        <CommentForm onlyDraft />
        {draft.value && reply}
      </>
    )
  }
  return (
    <div>
      <div className={classes.audiences}>
        <button type="button" aria-pressed={!isReplying} onClick={() => setReplying(false)}>
          <IconLock size={14} />
          Team only
        </button>
        <button type="button" aria-pressed={isReplying} onClick={() => setReplying(true)}>
          <IconArrowUpRight size={14} />
          Reply to reporter{draft.value && !isReplying && ' (draft)'}
        </button>
      </div>
      {isReplying ? (
        reply
      ) : (
        <CommentForm
          onlyDraft={false}
          actions={actions}
          placeholder="Leave a comment. The reporter will not see it."
        />
      )}
    </div>
  )
}
