import { BulkEditor } from '#client/ui/bulk/bulk-editor.tsx'
import type { Selection } from '#client/ui/selection/use-selection.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { isGroup } from './groups/lines.ts'
import { useGroupCommands } from './groups/use-group-commands.tsx'
import type { Grouped } from './groups/use-lines.ts'
import type { Cursor } from './use-cursor.ts'

type Props = {
  /** The reader may edit. */
  enabled: boolean
  grouped: Grouped
  selection: Selection
  cursor: Cursor
  matchCount: number
}

/** All that acts on the list, and that its first rows can be drawn without. */
export function ListControls({ enabled, grouped, ...list }: Props) {
  const { cursor, selection } = list
  const line = cursor.lines[cursor.index]
  useGroupCommands(grouped, cursor)
  useKeys({ ' ': () => enabled && !!line && !isGroup(line) && cursor.hasFocus() && selection.toggle(line) })
  return enabled && <BulkEditor {...list} />
}
