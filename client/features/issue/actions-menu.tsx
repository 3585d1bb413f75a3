import { ActionIcon, Menu } from '@mantine/core'
import { IconDots, IconEraser } from '@tabler/icons-react'
import { type ReactNode, useRef, useState } from 'react'
import { EraseDialog, type Erasing } from './erase-dialog.tsx'
import { useIssueActions } from './issue-context.ts'

type Props = { label: string; erase: Erasing; children: ReactNode }

/** The menu of an issue or a comment. For an owner it ends with "Erase for good". */
export function ActionsMenu({ label, erase, children }: Props) {
  const { mayPurge } = useIssueActions()
  const [isErasing, setErasing] = useState(false)
  const button = useRef<HTMLButtonElement>(null)

  function stopErasing() {
    setErasing(false)
    button.current?.focus()
  }

  return (
    <>
      <Menu position="bottom-end" width={190}>
        <Menu.Target>
          <ActionIcon ref={button} aria-label={label}>
            <IconDots size={16} />
          </ActionIcon>
        </Menu.Target>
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
      {isErasing && <EraseDialog {...erase} onClose={stopErasing} />}
    </>
  )
}
