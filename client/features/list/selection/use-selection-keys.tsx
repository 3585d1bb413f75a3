import { IconChecks, IconSquareCheck, IconSquareOff } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { isGroup, type Lines } from '../groups/lines.ts'
import type { Cursor } from '../use-cursor.ts'
import type { Selection } from './use-selection.ts'

type Options = { enabled: boolean; selection: Selection; cursor: Cursor; lines: Lines; matchCount: number }

export function useSelectionKeys({ enabled, selection, cursor, lines, matchCount }: Options) {
  const { line } = cursor
  const count = selection.issues.length

  function extend(by: 1 | -1) {
    const to = cursor.step(by)
    const from = cursor.index < 0 ? to : cursor.index
    if (from >= 0) selection.extend(lines.all, from, to < 0 ? from : to)
  }

  useKeys(
    enabled
      ? {
          J: () => extend(1),
          K: () => extend(-1),
          ' ': () => line !== undefined && !isGroup(line) && cursor.hasFocus() && selection.toggle(line),
        }
      : {},
  )
  useCommands(
    enabled &&
      line && {
        title: `Select or deselect ${isGroup(line) ? line.name : `#${line.number}`}`,
        icon: <IconSquareCheck size={16} />,
        key: 'x',
        run: () => selection.toggle(line),
      },
    enabled &&
      count < matchCount && {
        title: `Select all ${formatCount(matchCount)} matching`,
        icon: <IconChecks size={16} />,
        run: selection.selectAll,
      },
    count > 0 && {
      title: 'Clear the selection',
      icon: <IconSquareOff size={16} />,
      key: 'Escape',
      run: selection.clear,
    },
  )
}
