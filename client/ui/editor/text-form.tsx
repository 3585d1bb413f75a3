import { Button } from '@mantine/core'
import { createContext, type KeyboardEvent, type ReactNode } from 'react'
import { Form } from '../form.tsx'
import classes from './editor.module.css'
import { useSubmit } from './use-submit.ts'

/** True while the form is being saved. Its fields then take no keys, which would be cleared with the rest. */
export const SavingContext = createContext(false)

type Props = {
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

export function TextForm({ submitLabel, onSubmit, disabled, onEscape, actions, children }: Props) {
  const { busy, error, submit } = useSubmit(onSubmit)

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
    <Form className={classes.form} onKeyDown={onKeyDown} onSubmit={submit}>
      <SavingContext value={busy}>{children}</SavingContext>
      <div className={classes.footer}>
        {error && (
          <p className={classes.error} role="alert">
            {error}
          </p>
        )}
        {actions}
        <Button type="submit" disabled={disabled}>
          {submitLabel}
        </Button>
      </div>
    </Form>
  )
}
