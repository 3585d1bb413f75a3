import { Button } from '@mantine/core'
import { createContext, type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react'
import type { FormDraft } from '../data/use-draft.ts'
import { Form } from '../form.tsx'
import classes from './editor.module.css'
import { OtherDrafts } from './other-drafts.tsx'
import { AddingFilesContext, useFilesInProgress } from './use-files-in-progress.ts'
import { useSubmit } from './use-submit.ts'

/** True while the form is being saved. Its fields then take no keys, which would be cleared with the rest. */
export const SavingContext = createContext(false)

type Props = {
  draft: FormDraft
  submitLabel: string
  /** What it throws is shown in the form. */
  onSubmit(): Promise<unknown>
  disabled?: boolean
  /** Without it, Esc only leaves the field. */
  onEscape?(): void
  /** Buttons that stand before the one that submits. */
  actions?: ReactNode
  children: ReactNode
}

export function TextForm({ draft, submitLabel, onSubmit, disabled, onEscape, actions, children }: Props) {
  const { track, isAdding, waitForFiles } = useFilesInProgress()
  // Each file adds its link to the text, so after waiting for files only the newest `onSubmit` has all of it.
  const latestSubmit = useRef(onSubmit)
  useLayoutEffect(() => {
    latestSubmit.current = onSubmit
  })
  const { busy, error, submit } = useSubmit(async () => {
    if (!(await waitForFiles())) throw new Error('Nothing was saved, because a file could not be added.')
    await latestSubmit.current()
  })

  function onKeyDown(event: KeyboardEvent) {
    if (event.nativeEvent.isComposing || event.defaultPrevented) return
    if (event.key === 'Escape' && onEscape) {
      event.preventDefault()
      onEscape()
    } else if (event.key === 'Escape' && event.target instanceof HTMLTextAreaElement) {
      event.target.blur()
    }
  }

  return (
    <Form className={classes.form} data-draft={draft.store.place} onKeyDown={onKeyDown} onSubmit={submit}>
      <SavingContext value={busy}>
        <AddingFilesContext value={track}>{children}</AddingFilesContext>
      </SavingContext>
      <div className={classes.footer}>
        {error && (
          <p className={classes.error} role="alert">
            {error}
          </p>
        )}
        {actions}
        <Button type="submit" disabled={disabled && !isAdding}>
          {busy && isAdding ? 'Waiting for files…' : submitLabel}
        </Button>
      </div>
      <OtherDrafts draft={draft} />
    </Form>
  )
}
