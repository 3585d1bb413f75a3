import { ActionIcon } from '@mantine/core'
import { IconMenu2 } from '@tabler/icons-react'
import { createContext, type ReactNode, use } from 'react'
import classes from './page-header.module.css'
import { UnreadContext } from './unread-context.ts'

/** Opens the drawer that takes the sidebar's place on a phone. Null where the sidebar is in view. */
export const OpenDrawerContext = createContext<(() => void) | null>(null)

type Props = {
  /** The page's name or its breadcrumbs. An `h1` in it takes the bar's type. */
  children: ReactNode
  actions?: ReactNode
}

export function PageHeader({ children, actions }: Props) {
  const openDrawer = use(OpenDrawerContext)
  return (
    <header className={classes.header}>
      {openDrawer && <DrawerButton onClick={openDrawer} />}
      <div className={classes.name}>{children}</div>
      {actions && <div className={classes.actions}>{actions}</div>}
    </header>
  )
}

function DrawerButton({ onClick }: { onClick(): void }) {
  const unread = use(UnreadContext) > 0
  return (
    <ActionIcon
      className={classes.drawer}
      aria-label="Open the sidebar"
      aria-description={unread ? 'The inbox has unread issues' : undefined}
      data-unread={unread || undefined}
      onClick={onClick}
    >
      <IconMenu2 size={20} />
    </ActionIcon>
  )
}
