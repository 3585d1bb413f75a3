import { Button } from '@mantine/core'
import type { ReactNode } from 'react'
import { TextForm } from './text-form.tsx'
import type { Revision } from './use-revision.ts'

type Props = {
  revision: Pick<Revision<unknown>, 'draft' | 'touched' | 'end' | 'discard'>
  submitLabel: string
  onSave(): Promise<unknown>
  children: ReactNode
}

/** The draft goes only once it is saved, or by "Cancel", which can be undone. Esc closes only an untouched form. */
export function RevisionForm({ revision, submitLabel, onSave, children }: Props) {
  return (
    <TextForm
      draft={revision.draft}
      submitLabel={submitLabel}
      onSubmit={() => onSave().then(revision.end)}
      onEscape={revision.touched ? undefined : revision.end}
      actions={
        <Button variant="default" onClick={revision.discard}>
          Cancel
        </Button>
      }
    >
      {children}
    </TextForm>
  )
}
