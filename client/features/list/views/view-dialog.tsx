import { useEffect, useState } from 'react'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { NameDialog, type NameDialogProps } from '#client/ui/name-dialog.tsx'

type Props = NameDialogProps & { draftName: string; initialName?: string }

/** Asks for a view's name. */
export function ViewDialog({ draftName, initialName = '', onSubmit, onClose, ...props }: Props) {
  const draft = useDraft<{ title: string }>(useTracker(), draftName)
  const [opener] = useState(document.activeElement)
  useEffect(
    () => () => void (opener instanceof HTMLElement && opener.focus({ preventScroll: true })),
    [opener],
  )

  function close() {
    draft.set(null)
    onClose()
  }

  async function submit(name: string) {
    await onSubmit(name)
    draft.finish()
    onClose()
  }

  return (
    <NameDialog
      {...props}
      name={draft.value?.title ?? initialName}
      placeholder="My bugs, This week, Needs design…"
      onType={(title) => draft.set({ title })}
      onSubmit={submit}
      onClose={close}
    />
  )
}
