import type * as z from 'zod/mini'
import { CopyButton } from '#client/ui/copy-button.tsx'
import { ROLE_WORDS } from '#client/ui/role-words.ts'
import { type createdInvitationSchema, joinPath } from '#shared/protocol/invitations.ts'
import classes from './members.module.css'

export type CreatedInvitation = z.infer<typeof createdInvitationSchema>

function takeFocus(field: HTMLInputElement | null) {
  field?.focus()
  field?.scrollTo(0, 0)
}

export function NewLink({ invitation: { token, role, email, emailed } }: { invitation: CreatedInvitation }) {
  const link = location.origin + joinPath(token)
  return (
    <div className={classes.newLink}>
      <input
        ref={takeFocus}
        aria-label="Invitation link"
        readOnly
        value={link}
        onFocus={(event) => event.currentTarget.select()}
      />
      <CopyButton text={link} label="Copy link" />
      <p className={classes.note}>
        {emailed && `On its way to ${email}. `}Anyone with this link can join as {ROLE_WORDS[role].one}. It is
        shown only now.
      </p>
    </div>
  )
}
