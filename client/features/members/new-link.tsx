import type * as z from 'zod/mini'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { ShownOnce } from '#client/ui/shown-once.tsx'
import { type createdInvitationSchema, joinPath } from '#shared/protocol/invitations.ts'

export type CreatedInvitation = z.infer<typeof createdInvitationSchema>

export const NewLink = ({
  invitation: { token, role, email, emailed },
}: {
  invitation: CreatedInvitation
}) => (
  <ShownOnce label="Invitation link" value={location.origin + joinPath(token)} action="Copy link">
    {emailed && `On its way to ${email}. `}Anyone with this link can join as {ROLE_WORDS[role].one}. It is
    shown only now.
  </ShownOnce>
)
