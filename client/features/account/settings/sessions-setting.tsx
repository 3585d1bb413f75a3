import { Text } from '@mantine/core'
import { IconDeviceLaptop, IconDeviceMobile } from '@tabler/icons-react'
import { ActionButton } from '#client/ui/action-button.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { Row, Rows } from '#client/ui/rows.tsx'
import type { DeviceSession } from '#shared/protocol/accounts.ts'
import { nameDevice } from './name-device.ts'
import { Setting } from './setting.tsx'

type Props = { sessions: DeviceSession[]; onRevoke(id: string): unknown }

export const SessionsSetting = ({ sessions, onRevoke }: Props) => (
  <Setting
    title="Sessions"
    about="Where you are signed in. A revoked device stops syncing, and keeps what it already has."
  >
    <Rows label="Sessions">
      {sessions.map(({ id, userAgent, createdAt, isCurrent }) => (
        <Row
          key={id}
          icon={userAgent.includes('Mobi') ? <IconDeviceMobile size={18} /> : <IconDeviceLaptop size={18} />}
          title={nameDevice(userAgent)}
          detail={
            <>
              Signed in <RelativeTime at={createdAt} />
            </>
          }
        >
          {isCurrent ? (
            <Text size="xs" fw={500} c="var(--cairn-accent-text)" pe={4}>
              This device
            </Text>
          ) : (
            <ActionButton action={() => onRevoke(id)}>Revoke</ActionButton>
          )}
        </Row>
      ))}
    </Rows>
  </Setting>
)
