import { Button, Input, Modal, Stack } from '@mantine/core'
import { IconCloudUp, IconDoorExit } from '@tabler/icons-react'
import { useState } from 'react'
import { isOnServer } from '#client/store/is-on-server.ts'
import { Callout } from '#client/ui/callout.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { Rows } from '#client/ui/rows.tsx'
import { messageOf } from '#client/ui/show-error.ts'
import { DeviceOnly } from './device-only.tsx'
import { InvitePeople } from './invite-people.tsx'
import { type CurrentMember, MemberRow } from './member-row.tsx'
import classes from './members.module.css'
import { OpenInvitations } from './open-invitations.tsx'
import { LeaveDialog, RemoveDialog } from './parting-dialogs.tsx'

export function MembersDialog({ onClose }: { onClose(): void }) {
  const { tracker, replica, role, orphaned } = useTracker()
  const hasArrived = useLive(isOnServer, replica, tracker.id)
  const mayInvite = role === 'owner' && hasArrived && !orphaned
  const [partingId, setPartingId] = useState<string>()
  const [problem, setProblem] = useState<string>()
  const ownId = replica.actor.id
  const members = tracker.members
    .filter((member): member is CurrentMember => member.role !== null)
    .sort((a, b) => Number(b.id === ownId) - Number(a.id === ownId) || a.name.localeCompare(b.name))
  const parting = members.find(({ id }) => id === partingId)
  const isLastOwner = !members.some((member) => member.role === 'owner' && member.id !== ownId)

  function setRole({ id: memberId, role: base }: CurrentMember, value: CurrentMember['role']) {
    setProblem(undefined)
    replica
      .commit({ name: 'member.set-role', trackerId: tracker.id, args: { memberId, base, value } })
      .catch((error) => setProblem(messageOf(error)))
  }

  const stay = () => setPartingId(undefined)
  return (
    <>
      <Modal opened={!parting} keepMounted onClose={onClose} title={`Members of ${tracker.name}`} size={560}>
        <Stack gap="lg" className={classes.content} tabIndex={-1} data-autofocus>
          {!replica.syncs && <DeviceOnly />}
          {replica.syncs && (hasArrived === false || orphaned) && (
            <Callout icon={<IconCloudUp size={16} />}>
              This tracker is not on the server yet. People can be invited as soon as it has synced.
            </Callout>
          )}
          {mayInvite && <InvitePeople />}
          <section>
            <h3>{formatCount(members.length, 'member')}</h3>
            <Rows label="Members">
              {members.map((member) => (
                <MemberRow
                  key={member.id}
                  member={member}
                  onRole={(value) => setRole(member, value)}
                  onRemove={() => setPartingId(member.id)}
                />
              ))}
            </Rows>
            {problem && (
              <Input.Error role="alert" mt="xs">
                {problem}
              </Input.Error>
            )}
          </section>
          {mayInvite && <OpenInvitations />}
          {replica.syncs &&
            role &&
            (isLastOwner ? (
              <p className={classes.note}>
                You are the only owner. To leave, make someone else an owner first.
              </p>
            ) : (
              <Button
                variant="default"
                size="xs"
                ms="auto"
                leftSection={<IconDoorExit size={14} />}
                onClick={() => setPartingId(ownId)}
              >
                Leave tracker
              </Button>
            ))}
        </Stack>
      </Modal>
      {parting &&
        (parting.id === ownId ? (
          <LeaveDialog onLeft={onClose} onClose={stay} />
        ) : (
          <RemoveDialog member={parting} onClose={stay} />
        ))}
    </>
  )
}
