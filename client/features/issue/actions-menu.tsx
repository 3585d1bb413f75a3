import { ActionIcon, Menu } from '@mantine/core'
import { IconDots, IconEraser } from '@tabler/icons-react'
import { type ReactNode, useRef, useState } from 'react'
import { EraseDialog, type Erasing } from './erase-dialog.tsx'
import { useIssueActions } from './issue-context.ts'

type Props = { label: string; erase: Erasing; children: ReactNode }

/**
 * The menu of an issue or a comment, which for an owner ends with "Erase for good". A discussion can have
 * hundreds, so each is only a button until it is first opened.
 */
export function ActionsMenu({ label, erase, children }: Props) {
  const { mayPurge } = useIssueActions()
  const [wasOpened, setOpened] = useState(false)
  const [isErasing, setErasing] = useState(false)
  const button = useRef<HTMLButtonElement>(null)
  const returnFocus = () => button.current?.focus({ preventScroll: true })

  const target = (
    <ActionIcon ref={button} aria-label={label} aria-haspopup="menu" onClick={() => setOpened(true)}>
      <IconDots size={16} />
    </ActionIcon>
  )
  if (!wasOpened) return target

  return (
    <>
      <Menu defaultOpened position="bottom-end" width={220} returnFocus={false} onClose={returnFocus}>
        <Menu.Target>{target}</Menu.Target>
        <Menu.Dropdown>
          {children}
          {mayPurge && (
            <Menu.Item
              c="var(--cairn-danger)"
              leftSection={<IconEraser size={15} />}
              onClick={() => setErasing(true)}
            >
              Erase for good…
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {isErasing && <EraseDialog {...erase} onClose={() => setErasing(false)} />}
    </>
  )
}
