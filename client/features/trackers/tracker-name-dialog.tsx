import { useState } from 'react'
import { NameDialog, type NameDialogProps } from '#client/ui/name-dialog.tsx'

export function TrackerNameDialog({
  initialName = '',
  ...props
}: NameDialogProps & { initialName?: string }) {
  const [name, setName] = useState(initialName)
  return (
    <NameDialog {...props} name={name} placeholder="Website, Mobile app, Home repairs…" onType={setName} />
  )
}
