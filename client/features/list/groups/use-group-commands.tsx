import { IconChevronDown, IconFold } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import type { Cursor } from '../use-cursor.ts'
import { headOf } from './lines.ts'
import type { Grouped } from './use-lines.ts'

export function useGroupCommands({ lines, collapsed, setCollapsed, toggle }: Grouped, cursor: Cursor) {
  const head = headOf(lines, cursor.index)
  const anyIsOpen = lines.heads.some(({ group }) => !collapsed.has(group.id))

  useCommands(
    head && {
      title: `${collapsed.has(head.group.id) ? 'Expand' : 'Collapse'} ${head.group.name}`,
      icon: <IconChevronDown size={16} />,
      key: 't',
      run() {
        cursor.moveTo(head.index)
        toggle(head.group.id)
      },
    },
    lines.heads.length > 0 && {
      title: `${anyIsOpen ? 'Collapse' : 'Expand'} all groups`,
      icon: <IconFold size={16} />,
      run: () => setCollapsed(anyIsOpen ? lines.heads.map(({ group }) => group.id) : []),
    },
  )
}
