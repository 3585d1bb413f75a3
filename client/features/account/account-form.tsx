import { Anchor, Button, Stack } from '@mantine/core'
import type { FormEvent, ReactNode } from 'react'
import { useState } from 'react'
import { Link, useLocation, useNavigate } from 'react-router'
import { Logo } from '#client/ui/logo.tsx'
import { messageOf } from '#client/ui/show-error.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import classes from './account-form.module.css'

type Props = {
  title: string
  lead: string
  action: string
  /** Gets the value of each named field. */
  onSubmit(field: (name: string) => string): Promise<void>
  footer: ReactNode
  children: ReactNode
}

/** A page of its own. On success it goes back to where its visitor came from. */
export function AccountForm({ title, lead, action, onSubmit, footer, children }: Props) {
  usePageTitle(title)
  const navigate = useNavigate()
  const from: string = useLocation().state?.from ?? '/'
  const [progress, setProgress] = useState<{ isSending?: boolean; error?: string }>({})

  async function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    const data = new FormData(event.currentTarget)
    setProgress({ isSending: true })
    try {
      await onSubmit((name) => String(data.get(name) ?? ''))
      navigate(from, { replace: true })
    } catch (error) {
      setProgress({ error: messageOf(error) })
    }
  }

  return (
    <main className={classes.page}>
      <form className={classes.card} onSubmit={submit}>
        <Logo size={36} />
        <h1>{title}</h1>
        <p className={classes.lead}>{lead}</p>
        <Stack gap="sm">
          {children}
          {progress.error && (
            <p role="alert" className={classes.error}>
              {progress.error}
            </p>
          )}
          <Button type="submit" mt="xs" h={36} loading={progress.isSending}>
            {action}
          </Button>
        </Stack>
      </form>
      <p className={classes.footer}>{footer}</p>
      <Anchor component={Link} to={from} className={classes.footer} c="dimmed">
        Back to your trackers
      </Anchor>
    </main>
  )
}

/** A link to the other form, which keeps the way back. */
export function FormLink({ to, children }: { to: string; children: ReactNode }) {
  return (
    <Anchor component={Link} to={to} state={useLocation().state} inherit underline="always">
      {children}
    </Anchor>
  )
}
