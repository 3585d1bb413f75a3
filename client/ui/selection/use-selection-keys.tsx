import { IconChecks, IconSquareCheck, IconSquareOff } from '@tabler/icons-react'
import { useCommands } from '../commands.ts'
import { formatCount } from '../format-count.ts'
import { useKeys } from '../use-keys.ts'
import { isHeading, type LineCursor } from './line-cursor.ts'
import type { Selection } from './use-selection.ts'

type Options = { selection: Selection; cursor: LineCursor; matchCount: number }

export function useSelectionKeys({ selection, cursor, matchCount }: Options) {
  const line = cursor.lines[cursor.index]
  const count = selection.issues.length

  function extend(by: 1 | -1) {
    const to = cursor.step(by)
    const from = cursor.index < 0 ? to : cursor.index
    if (from >= 0) selection.extend(cursor.lines, from, to < 0 ? from : to)
  }

  useKeys({ J: () => extend(1), K: () => extend(-1) })
  useCommands(
    line && {
      title: `Select or deselect ${isHeading(line) ? line.name : `#${line.number}`}`,
      icon: <IconSquareCheck size={16} />,
      key: 'x',
      run: () => selection.toggle(line),
    },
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
