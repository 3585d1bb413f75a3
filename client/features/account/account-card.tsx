import { Anchor } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link, useLocation } from 'react-router'
import { Logo } from '#client/ui/logo.tsx'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import classes from './account-card.module.css'

type Props = { title: string; lead: ReactNode; footer?: ReactNode; children?: ReactNode }

/** Where the visitor of an account page came from, and goes back to. */
export const useOrigin = (): string => useLocation().state?.from ?? '/'

/** A page of its own, outside the shell. */
export function AccountCard({ title, lead, footer, children }: Props) {
  usePageTitle(title)
  return (
    <main className={classes.page}>
      <div className={classes.card}>
        <header>
          <Logo size={36} />
          <h1>{title}</h1>
          <p>{lead}</p>
        </header>
        {children}
      </div>
      {footer && <p className={classes.footer}>{footer}</p>}
      <Anchor component={Link} to={useOrigin()} className={classes.footer} c="dimmed">
        Back to your trackers
      </Anchor>
    </main>
  )
}

/** A link to another account page, which keeps the way back. */
export function CardLink({ to, from, children }: { to: string; from?: string; children: ReactNode }) {
  const origin = useOrigin()
  return (
    <Anchor component={Link} to={to} state={{ from: from ?? origin }} inherit underline="always">
      {children}
    </Anchor>
  )
}
