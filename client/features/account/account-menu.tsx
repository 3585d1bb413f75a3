import { Menu } from '@mantine/core'
import { IconLogin2, IconLogout, IconSettings } from '@tabler/icons-react'
import { useState } from 'react'
import { Link, useLocation, useNavigate } from 'react-router'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { NavButton, NavItem } from '#client/ui/nav-item.tsx'
import { showError } from '#client/ui/show-error.ts'
import { SignOutDialog } from './sign-out-dialog.tsx'

export function AccountMenu() {
  const { session, account, workspace } = useSession()
  const { pathname, search } = useLocation()
  const navigate = useNavigate()
  const [isAsking, setAsking] = useState(false)

  if (!account) {
    return (
      <NavItem to="/sign-in" state={{ from: pathname + search }} icon={<IconLogin2 size={16} />}>
        Sign in
      </NavItem>
    )
  }

  async function signOut() {
    setAsking(false)
    navigate('/')
    await session.signOut()
  }
  async function askOrSignOut() {
    if ((await countUnsyncedWork(workspace.home)).total > 0) setAsking(true)
    else await signOut()
  }

  return (
    <>
      <Menu position="top-start" width={220}>
        <Menu.Target>
          <NavButton icon={<Avatar name={account.name} size={18} />} aria-label={`Account: ${account.name}`}>
            {account.name}
          </NavButton>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label style={{ overflowWrap: 'anywhere' }}>{account.email}</Menu.Label>
          <Menu.Item component={Link} to="/account" leftSection={<IconSettings size={15} />}>
            Account settings
          </Menu.Item>
          <Menu.Item leftSection={<IconLogout size={15} />} onClick={() => askOrSignOut().catch(showError)}>
            Sign out
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <SignOutDialog opened={isAsking} onSignOut={signOut} onClose={() => setAsking(false)} />
    </>
  )
}
