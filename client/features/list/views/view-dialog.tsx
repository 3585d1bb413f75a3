import { useEffect, useState } from 'react'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { NameDialog, type NameDialogProps } from '#client/ui/name-dialog.tsx'

type Props = NameDialogProps & { draftName: string; initialName?: string }

/** Asks for a view's name. */
export function ViewDialog({ draftName, initialName = '', onSubmit, onClose, ...props }: Props) {
  const [draft, setDraft] = useDraft<{ title: string }>(useTracker(), draftName)
  const [opener] = useState(document.activeElement)
  useEffect(
    () => () => void (opener instanceof HTMLElement && opener.focus({ preventScroll: true })),
    [opener],
  )

  function close() {
    setDraft(null)
    onClose()
  }

  return (
    <NameDialog
      {...props}
      name={draft?.title ?? initialName}
      placeholder="My bugs, This week, Needs design…"
      onType={(title) => setDraft({ title })}
      onSubmit={(name) => onSubmit(name).then(close)}
      onClose={close}
    />
  )
}
