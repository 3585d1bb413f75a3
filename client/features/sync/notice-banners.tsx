import { ActionIcon, Anchor } from '@mantine/core'
import {
  IconArrowRight,
  IconFileImport,
  IconGitCompare,
  IconHash,
  IconTrash,
  IconUserOff,
  IconX,
} from '@tabler/icons-react'
import { Link, useMatch } from 'react-router'
import type { Notice as StoredNotice } from '#client/store/database.ts'
import { dismissNotice, raiseNotice } from '#client/store/notices.ts'
import type { Replica } from '#client/store/replica.ts'
import { readStandingNotices, type StandingNotice } from '#client/store/standing-notices.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { CopyButton } from '#client/ui/copy-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { Notice } from '#client/ui/notice.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { showError } from '#client/ui/show-error.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { usePhone } from '#client/ui/use-phone.ts'
import { hasLateChanges } from '#shared/move/late-changes.ts'
import { RenumberedWording } from './renumbered-wording.tsx'
import { Subject } from './subject.tsx'

const ICONS = {
  conflict: IconGitCompare,
  trashed: IconTrash,
  removed: IconUserOff,
  left: IconUserOff,
  deleted: IconTrash,
  renumbered: IconHash,
  'account-deleted': IconUserOff,
}

export function NoticeBanners({ replica }: { replica: Replica }) {
  const notices = useLive(readStandingNotices, replica) ?? []
  const shownAtOnce = usePhone() ? 1 : 3
  const open = useMatch('/t/:trackerId/issues/:numberOrId')?.params
  // An issue's own page tells of its conflicts, and of where it went.
  const isElsewhere = ({ notice, view }: StandingNotice) =>
    !view ||
    notice.type === 'renumbered' ||
    notice.trackerId !== open?.trackerId ||
    (open.numberOrId !== view.issue.id && open.numberOrId !== String(view.issue.number))

  const shown = notices.filter(isElsewhere).slice(0, shownAtOnce)
  return shown.map(({ notice, view }) => {
    const Icon = iconOf({ notice, view })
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
        {notice.renumbered ? (
          <RenumberedWording notice={notice} view={view} />
        ) : (
          <Wording notice={notice} view={view} />
        )}
      </Notice>
    )
  })
}

function iconOf({ notice, view }: StandingNotice) {
  if (notice.imported) return IconFileImport
  return notice.type === 'trashed' && view?.issue.movedTo ? IconArrowRight : ICONS[notice.type]
}

/** The notice holds the only copy of them. */
async function discardDrafts(replica: Replica, notice: StoredNotice) {
  await dismissNotice(replica, notice.id)
  showUndo('Drafts discarded', () => raiseNotice(replica, notice))
}

function Wording({ notice: { type, trackerId, issueId = '', subject, imported }, view }: StandingNotice) {
  const name = <Subject text={subject} />
  const path = issuePath(trackerId, { id: issueId, number: 0, provisional: true })
  const link = (text: string) => (
    <Anchor component={Link} to={path} inherit underline="always">
      {text}
    </Anchor>
  )
  if (imported) return <>Imported drafts{subject && <> for {name}</>} are kept as text.</>
  if (type === 'account-deleted')
    return <>Your account was deleted, so its trackers are no longer on this device.</>
  if (type === 'conflict')
    return (
      <>
        Your change to {name} is in conflict with an earlier one. Both are kept. {link('Compare them')}
      </>
    )
  if (type === 'trashed' && view?.issue.movedTo)
    return (
      <>
        {name}, which you worked on, was moved to another tracker.{' '}
        {hasLateChanges(view.issue) && 'Changes that missed the move stayed on the original. '}
        {link('Open it')}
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
