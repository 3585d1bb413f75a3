import { VisuallyHidden } from '@mantine/core'
import { IconInbox } from '@tabler/icons-react'
import { use } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import { NavItem } from '#client/ui/nav-item.tsx'
import { UnreadContext } from '#client/ui/unread-context.ts'
import classes from './inbox-link.module.css'

export function InboxLink() {
  const count = use(UnreadContext)
  const marks = count > 0 && (
    <span className={classes.count}>
      {formatCount(count)}
      <VisuallyHidden> unread</VisuallyHidden>
    </span>
  )
  return (
    <NavItem to="/inbox" icon={<IconInbox size={16} />} marks={marks}>
      Inbox
    </NavItem>
  )
}
