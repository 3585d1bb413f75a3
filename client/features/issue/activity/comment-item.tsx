import { IconEraser, IconTrash } from '@tabler/icons-react'
import { memo } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { RevisionForm } from '#client/ui/editor/revision-form.tsx'
import { useRevision } from '#client/ui/editor/use-revision.ts'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import { Markdown } from '#client/ui/markdown/markdown.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import type { HistoryEntry } from '#shared/model/history.ts'
import type { Comment } from '#shared/model/issue.ts'
import { mayChangeComment } from '#shared/operations/comment/comment-access.ts'
import type { Change } from '#shared/operations/edit-slot.ts'
import type { Arrival } from '../arrival-of.ts'
import { useCommitWithFiles } from '../attachments/use-commit-with-files.ts'
import { WithAttachments } from '../attachments/with-attachments.tsx'
import { useIssueActions } from '../issue-context.ts'
import { PersonAvatar, PersonName } from '../person.tsx'
import classes from './activity.module.css'
import { CommentMenu } from './comment-menu.tsx'
import { EventLine } from './event-line.tsx'
import { ReporterMark } from './report/reporter-mark.tsx'
import { ReporterText } from './report/reporter-text.tsx'

const LONG_CHARS = 5000
/** Says that the comment's author and date are an owner's word. */
const ARRIVAL_MARKS = { import: ' · imported', move: ' · before the move', sample: '' }

type Props = { comment: Comment; removal?: HistoryEntry; arrival: Arrival }

/** Every read of an issue makes new objects, so they are compared by what is shown of them. */
const looksSame = ({ comment: a, removal: x }: Props, { comment: b, removal: y }: Props) =>
  a.body === b.body &&
  a.author === b.author &&
  a.editedAt === b.editedAt &&
  a.deletedAt === b.deletedAt &&
  x?.operationId === y?.operationId

export const CommentItem = memo(({ comment, removal, arrival }: Props) => {
  const { tracker, replica } = useTracker()
  const { draftName } = useIssueActions()
  const commit = useCommitWithFiles()
  const revision = useRevision<{ body: string }>(draftName(`comment/${comment.id}`))
  const savedText = useSavedText()
  const { copy } = revision

  const mayChange = !comment.purged && mayChangeComment(tracker, comment, replica.actor.id)
  const edit = async (body: Change<string>) => {
    if (body.value !== body.base)
      await commit('comment.edit', { commentId: comment.id, body }, body.value, body.base)
  }
  const menu = mayChange && (
    <CommentMenu
      comment={comment}
      onEdit={copy ? undefined : () => revision.begin({ body: comment.body })}
      onErased={revision.end}
    />
  )

  if (comment.deletedAt && !copy) {
    return (
      <EventLine
        stamp={removal ?? { by: comment.author, at: comment.deletedAt }}
        icon={comment.purged ? <IconEraser /> : <IconTrash />}
        actions={menu}
      >
        {comment.purged ? 'erased' : 'deleted'} a comment by <PersonName id={comment.author} />
        {comment.purged && ' for good'}
      </EventLine>
    )
  }

  return (
    <li className={classes.comment} data-long={comment.body.length > LONG_CHARS || undefined}>
      {comment.reporter && <ReporterMark direction={comment.reporter} />}
      <div className={classes.commentHead}>
        <PersonAvatar id={comment.author} />
        <span>
          <PersonName id={comment.author} /> <RelativeTime at={comment.createdAt} />
          {comment.imported && ARRIVAL_MARKS[arrival]}
          {comment.editedAt && ' · edited'}
          {comment.deletedAt && ' · deleted'}
        </span>
        {menu}
      </div>
      {copy ? (
        <RevisionForm
          revision={revision}
          submitLabel="Update comment"
          onSave={() => edit({ base: copy.base.body, value: savedText(copy.body, copy.base.body) })}
        >
          <MarkdownEditor
            label="Revised text"
            takesFiles
            focused={revision.fresh}
            value={copy.body}
            onChange={(body) => revision.change({ body })}
          />
        </RevisionForm>
      ) : comment.reporter ? (
        <ReporterText text={comment.body} />
      ) : (
        <WithAttachments>
          <Markdown text={comment.body} onTick={mayChange ? edit : undefined} />
        </WithAttachments>
      )}
    </li>
  )
}, looksSame)
