import { Menu } from '@mantine/core'
import { IconArrowRight, IconEraser, IconLink, IconTrash } from '@tabler/icons-react'
import { useState } from 'react'
import type { IssueView } from '#client/store/read-issues.ts'
import { useCommands } from '#client/ui/commands.ts'
import { copyText } from '#client/ui/copy-text.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { issuePath } from '#client/ui/paths.ts'
import { showError } from '#client/ui/show-error.ts'
import { ActionsMenu } from './actions-menu.tsx'
import { EraseDialog } from './erase-dialog.tsx'
import { useIssueActions } from './issue-context.ts'
import { MoveDialog } from './move/move-dialog.tsx'
import { useWayBack } from './use-way-back.ts'

type Props = Pick<IssueView, 'issue' | 'provisional'> & { onErased(): void }

export function IssueMenu({ issue, provisional, onErased }: Props) {
  const { tracker } = useTracker()
  const { mayEdit, mayPurge, commit, intent, attemptUndoable } = useIssueActions()
  const { goBack } = useWayBack()
  const [dialog, setDialog] = useState<'move' | 'erase'>()
  const close = () => setDialog(undefined)

  async function remove() {
    if (await attemptUndoable(`Moved #${issue.number} to the trash`, [intent('issue.delete', {})])) goBack()
  }
  const copyLink = () =>
    copyText(location.origin + issuePath(tracker.id, { ...issue, provisional })).catch(showError)

  const changes = [
    { title: 'Move to another tracker…', icon: <IconArrowRight size={15} />, run: () => setDialog('move') },
    { title: 'Delete issue', icon: <IconTrash size={15} />, run: remove },
  ]
  const commands = [
    { title: 'Copy link', icon: <IconLink size={15} />, run: copyLink },
    ...(mayEdit && issue.deletedAt === null ? changes : []),
  ]
  const erase = {
    title: `Erase #${issue.number} for good?`,
    what: 'Its title, description, comments and history',
    onErase: () => commit('issue.purge', { number: issue.number }).then(onErased),
  }
  useCommands(
    ...commands,
    mayPurge && { title: 'Erase issue for good…', icon: <IconEraser />, run: () => setDialog('erase') },
  )

  return (
    <>
      <ActionsMenu label="Issue actions" erase={erase}>
        {commands.map(({ title, icon, run }) => (
          <Menu.Item key={title} leftSection={icon} onClick={run}>
            {title}
          </Menu.Item>
        ))}
      </ActionsMenu>
      {dialog === 'move' && <MoveDialog issue={issue} onClose={close} />}
      {dialog === 'erase' && <EraseDialog {...erase} onClose={close} />}
    </>
  )
}
