import { BulkEditor } from './bulk/bulk-editor.tsx'
import { useGroupCommands } from './groups/use-group-commands.tsx'
import type { Grouped } from './groups/use-lines.ts'
import type { Selection } from './selection/use-selection.ts'
import { useSelectionKeys } from './selection/use-selection-keys.tsx'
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
  useGroupCommands(grouped, list.cursor)
  useSelectionKeys({ enabled, lines: grouped.lines, ...list })
  return enabled && <BulkEditor {...list} />
}
