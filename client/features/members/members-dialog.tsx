import { Button, Input, Modal, Stack } from '@mantine/core'
import { IconDoorExit } from '@tabler/icons-react'
import { useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { Rows } from '#client/ui/rows.tsx'
import { messageOf } from '#client/ui/show-error.ts'
import { DeviceOnly } from './device-only.tsx'
import { Invitations } from './invitations.tsx'
import { type CurrentMember, MemberRow } from './member-row.tsx'
import classes from './members.module.css'
import { LeaveDialog, RemoveDialog } from './parting-dialogs.tsx'

export function MembersDialog({ onClose }: { onClose(): void }) {
  const { tracker, replica, role } = useTracker()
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
      <Modal
        opened
        onClose={onClose}
        title={`Members of ${tracker.name}`}
        size={560}
        closeOnEscape={!parting}
        trapFocus={!parting}
      >
        <Stack gap="lg" className={classes.content} tabIndex={-1} data-autofocus>
          {replica.syncs ? role === 'owner' && <Invitations /> : <DeviceOnly />}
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
          {replica.syncs && role && (
            <footer className={classes.footer}>
              {isLastOwner && <p>You are the only owner. To leave, make someone else an owner first.</p>}
              <Button
                variant="default"
                size="xs"
                leftSection={<IconDoorExit size={14} />}
                disabled={isLastOwner}
                onClick={() => setPartingId(ownId)}
              >
                Leave tracker
              </Button>
            </footer>
          )}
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
