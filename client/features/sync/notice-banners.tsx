import { ActionIcon, Anchor } from '@mantine/core'
import { IconGitMerge, IconTrash, IconUserOff, IconX } from '@tabler/icons-react'
import { Link } from 'react-router'
import type { Notice as StoredNotice } from '#client/store/database.ts'
import { dismissNotice, raiseNotice, readNotices } from '#client/store/notices.ts'
import type { Replica } from '#client/store/replica.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { CopyButton } from '#client/ui/copy-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { Notice } from '#client/ui/notice.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { showError } from '#client/ui/show-error.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { usePhone } from '#client/ui/use-phone.ts'

const SUBJECT_CHARS = 80
const ICONS = {
  conflict: IconGitMerge,
  trashed: IconTrash,
  removed: IconUserOff,
  left: IconUserOff,
  deleted: IconTrash,
}

export function NoticeBanners({ replica }: { replica: Replica }) {
  const notices = useLive(readNotices, replica) ?? []
  const shownAtOnce = usePhone() ? 1 : 3
  return notices.slice(0, shownAtOnce).map((notice) => {
    const Icon = ICONS[notice.type]
    const actions = notice.texts?.length ? (
      <>
        <CopyButton label="Copy your drafts" text={notice.texts.join('\n\n---\n\n')} />
        <ActionButton action={() => discardDrafts(replica, notice)}>Discard them</ActionButton>
      </>
    ) : (
      <ActionIcon
        size={26}
        aria-label="Dismiss"
        onClick={() => dismissNotice(replica, notice.id).catch(showError)}
      >
        <IconX size={15} />
      </ActionIcon>
    )
    return (
      <Notice key={notice.id} icon={<Icon size={14} />} action={actions}>
        <Wording {...notice} />
      </Notice>
    )
  })
}

/** The notice holds the only copy of them. */
async function discardDrafts(replica: Replica, notice: StoredNotice) {
  await dismissNotice(replica, notice.id)
  showUndo('Drafts discarded', () => raiseNotice(replica, notice))
}

function Wording({ type, trackerId, issueId = '', subject }: StoredNotice) {
  const name = <bdi>“{subject.length > SUBJECT_CHARS ? `${subject.slice(0, SUBJECT_CHARS)}…` : subject}”</bdi>
  const path = issuePath(trackerId, { id: issueId, number: 0, provisional: true })
  const link = (text: string) => (
    <Anchor component={Link} to={path} inherit underline="always">
      {text}
    </Anchor>
  )
  if (type === 'conflict')
    return (
      <>
        Your change to {name} is in conflict with an earlier one. Both are kept. {link('Compare them')}
      </>
    )
  if (type === 'trashed')
    return (
      <>
        {name}, which you worked on, was moved to the trash. Your changes are with it. {link('Open it')}
      </>
    )
  if (type === 'removed') return <>You were removed from {name}, so it is no longer on this device.</>
  if (type === 'left') return <>You left {name} with drafts in it.</>
  return <>An owner deleted {name} for good, so it is no longer on this device.</>
}
