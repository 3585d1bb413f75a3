import { useNavigate } from 'react-router'
import { ConfirmDialog } from '#client/ui/confirm-dialog.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { CurrentMember } from './member-row.tsx'

export function RemoveDialog({ member, onClose }: { member: CurrentMember; onClose(): void }) {
  const { tracker, replica } = useTracker()
  async function remove() {
    const args = { memberId: member.id, base: member.role, value: null }
    await replica.commit({ name: 'member.set-role', trackerId: tracker.id, args })
    onClose()
  }
  return (
    <ConfirmDialog title={`Remove ${member.name}?`} action="Remove" onConfirm={remove} onClose={onClose}>
      The tracker goes from their devices, and what they wrote stays in it. To come back, they need an
      invitation link that they have not used before.
    </ConfirmDialog>
  )
}

export function LeaveDialog({ onLeft, onClose }: { onLeft(): void; onClose(): void }) {
  const { tracker, replica } = useTracker()
  const navigate = useNavigate()
  async function leave() {
    await replica.commit({ name: 'member.leave', trackerId: tracker.id, args: {} })
    onLeft()
    navigate('/')
  }
  return (
    <ConfirmDialog title={`Leave “${tracker.name}”?`} action="Leave" onConfirm={leave} onClose={onClose}>
      The tracker goes from your devices when they next sync, and what you wrote stays in it. To come back,
      you need a new invitation.
    </ConfirmDialog>
  )
}
