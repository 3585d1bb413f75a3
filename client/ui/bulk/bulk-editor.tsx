import { IconPencil } from '@tabler/icons-react'
import { useMemo, useRef, useState } from 'react'
import { useNavigate } from 'react-router'
import type { Summary } from '#shared/model/summary.ts'
import { useCommands } from '../commands.ts'
import { useTracker } from '../data/workspace-context.ts'
import { formatCount } from '../format-count.ts'
import { issuePath } from '../paths.ts'
import { isHeading, type LineCursor } from '../selection/line-cursor.ts'
import type { Selection } from '../selection/use-selection.ts'
import { useSelectionKeys } from '../selection/use-selection-keys.tsx'
import { type Action, actionsFor } from './actions.ts'
import { BulkBar } from './bulk-bar.tsx'
import { nounFor, type Property } from './bulk-change.ts'
import { BulkPicker } from './bulk-picker.tsx'
import { useBulkSave } from './use-bulk-save.ts'

type Props = { selection: Selection; cursor: LineCursor; matchCount: number }

type Picking = {
  property: Property
  issues: Summary[]
  beside?: DOMRect
  opener: Element | null
  quietly: boolean
}

/** The keys, bar and pickers that select issues and change them, or with none selected the focused row or card. */
export function BulkEditor({ selection, cursor, matchCount }: Props) {
  const { tracker } = useTracker()
  const navigate = useNavigate()
  const { save, progress } = useBulkSave()
  const [picking, setPicking] = useState<Picking>()
  const bar = useRef<HTMLElement>(null)

  const selected = selection.issues
  const isSelecting = selected.length > 0
  const line = cursor.lines[cursor.index]
  const row = line && !isHeading(line) ? line : undefined
  const issues = useMemo(() => (row && selected.length === 0 ? [row] : selected), [row, selected])
  const actions = useMemo(() => actionsFor(issues), [issues])
  const subject = isSelecting ? formatCount(issues.length, 'issue') : `#${row?.number}`

  function ask(type: Action['type']) {
    if (type === 'delete' || type === 'restore') return save({ type }, issues, { quietly: false })
    if (!isSelecting) cursor.reveal()
    const anchor = isSelecting ? bar.current?.querySelector(`[name="${type}"]`) : cursor.element()
    const beside = anchor?.getBoundingClientRect()
    setPicking({ property: type, issues, beside, opener: document.activeElement, quietly: !isSelecting })
  }

  function close() {
    if (picking?.opener instanceof HTMLElement) picking.opener.focus({ preventScroll: true })
    setPicking(undefined)
    cursor.catchFocus()
  }

  useSelectionKeys({ selection, cursor, matchCount })
  useCommands(
    // Until a long change is saved, the values on the screen are not the ones that a second would meet.
    ...(progress ? [] : actions).map(({ type, name, key, Icon }) => ({
      title:
        type === 'delete' || type === 'restore'
          ? `${name} ${subject}`
          : `Change ${nounFor(type)} of ${subject}…`,
      icon: <Icon size={16} />,
      key,
      run: () => ask(type),
    })),
    row?.deletedAt === null && {
      title: `Edit #${row.number}`,
      icon: <IconPencil size={16} />,
      key: 'e',
      run: () => navigate(issuePath(tracker.id, row), { state: { edit: true } }),
    },
  )

  return (
    <>
      {(isSelecting || progress) && (
        <BulkBar ref={bar} {...{ selection, actions, matchCount, progress }} onAsk={ask} />
      )}
      {picking && (
        <BulkPicker
          key={picking.property}
          {...picking}
          onChange={(change, changed) => save(change, changed, picking)}
          onClose={close}
        />
      )}
    </>
  )
}
