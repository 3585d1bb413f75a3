import { Menu } from '@mantine/core'
import { IconArrowBackUp, IconPencil, IconTrash } from '@tabler/icons-react'
import type { Comment } from '#shared/model/issue.ts'
import { ActionsMenu } from '../actions-menu.tsx'
import { useIssueActions } from '../issue-context.ts'

type Props = { comment: Comment; onEdit?(): void; onErased(): void }

export function CommentMenu({ comment, onEdit, onErased }: Props) {
  const { commit, attempt, intent, attemptUndoable } = useIssueActions()
  const args = { commentId: comment.id }
  const remove = () => attemptUndoable('Comment deleted', [intent('comment.delete', args)])

  return (
    <ActionsMenu
      label="More actions"
      erase={{
        title: 'Erase this comment for good?',
        what: 'Its text and its earlier versions',
        commentId: comment.id,
        onErase: () => commit('comment.purge', args).then(onErased),
      }}
    >
      {comment.deletedAt ? (
        <Menu.Item
          leftSection={<IconArrowBackUp size={15} />}
          onClick={() => attempt('comment.restore', args)}
        >
          Restore comment
        </Menu.Item>
      ) : (
        <>
          <Menu.Item leftSection={<IconPencil size={15} />} disabled={!onEdit} onClick={onEdit}>
            Edit comment
          </Menu.Item>
          <Menu.Item leftSection={<IconTrash size={15} />} onClick={remove}>
            Delete comment
          </Menu.Item>
        </>
      )}
    </ActionsMenu>
  )
}
