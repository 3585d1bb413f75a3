import { ActionIcon } from '@mantine/core'
import { useLocalStorage } from '@mantine/hooks'
import { IconCloudUpload, IconX } from '@tabler/icons-react'
import { useNavigate } from 'react-router'
import type { LostTracker } from '#client/store/lost-trackers.ts'
import { settingKey } from '#client/sync/device-settings.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { Notice } from '#client/ui/notice.tsx'
import { panelSwitch } from './panel-switch.ts'
import { describeFound, useAccess, useLostTrackerActions, useLostTrackers } from './use-lost-trackers.ts'

const keyOf = ({ holder, id }: LostTracker) => `${holder.id}/${id}`

/** Tells of one lost tracker at a time. A dismissed one stays in the sync panel. */
export function LostTrackerBanner() {
  const [dismissed, setDismissed] = useLocalStorage<string[]>({
    key: settingKey('dismissed-trackers'),
    defaultValue: [],
    getInitialValueInEffect: false,
  })
  const waiting = useLostTrackers().filter((lost) => !dismissed.includes(keyOf(lost)))
  const [first] = waiting
  if (!first) return null
  const stranded = waiting.filter(({ isStranded }) => isStranded)
  const dismiss = (trackers: LostTracker[]) => setDismissed([...dismissed, ...trackers.map(keyOf)])
  return <Banner key={keyOf(first)} lost={first} stranded={stranded} onDismiss={dismiss} />
}

type Props = { lost: LostTracker; stranded: LostTracker[]; onDismiss(trackers: LostTracker[]): void }

function Banner({ lost, stranded, onDismiss }: Props) {
  const access = useAccess(lost)
  const { upload } = useLostTrackerActions()
  const navigate = useNavigate()
  if (!access) return null

  const dismissButton = (trackers: LostTracker[]) => (
    <ActionIcon size={26} flex="none" aria-label="Dismiss" onClick={() => onDismiss(trackers)}>
      <IconX size={15} />
    </ActionIcon>
  )
  if (access === 'member') {
    return (
      <Notice icon={<IconCloudUpload size={14} />} action={dismissButton([lost])}>
        {describeFound(lost.name, access)}
      </Notice>
    )
  }

  if (access === 'absent' && stranded.length > 0) {
    const names = new Intl.ListFormat('en').format(stranded.map(({ name }) => `“${name}”`))
    const uploadAll = async () => {
      // The copies get new ids, so the page in view may be at an address that leads nowhere.
      navigate('/')
      for (const each of stranded) await upload(each)
    }
    const actions = (
      <>
        <ActionButton action={uploadAll}>Upload as new</ActionButton>
        {dismissButton(stranded)}
      </>
    )
    return (
      <ErrorNotice action={actions}>
        This device still has {names} from your earlier account, which the server no longer knows.
      </ErrorNotice>
    )
  }

  const actions = (
    <>
      <ActionButton action={panelSwitch.open}>Review</ActionButton>
      {dismissButton([lost])}
    </>
  )
  return (
    <ErrorNotice action={actions}>
      {access === 'absent'
        ? `The server does not know “${lost.name}”. Your copy is kept.`
        : describeFound(lost.name, access)}
    </ErrorNotice>
  )
}
