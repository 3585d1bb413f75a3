import { useImperativeHandle } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { useReturnFromIssue } from '#client/ui/list-order.ts'
import { SelectBox } from '#client/ui/selection/select-box.tsx'
import { selectByShiftClick } from '#client/ui/selection/select-by-shift-click.ts'
import { useSelectAllKey } from '#client/ui/selection/use-select-all-key.ts'
import { useSelection } from '#client/ui/selection/use-selection.ts'
import { hasRole } from '#shared/model/person.ts'
import { GroupHeader } from './groups/group-header.tsx'
import { headOf, isGroup, stopFrom } from './groups/lines.ts'
import { useLines } from './groups/use-lines.ts'
import classes from './issue-list.module.css'
import { IssueRow } from './issue-row.tsx'
import { useCursor } from './use-cursor.ts'
import { useLineKeys } from './use-line-keys.ts'
import { useListControls } from './use-list-controls.ts'
import { usePlace } from './use-place.ts'
import { useRowProps } from './use-row-props.ts'

export function IssueList({ ref, issues, filter, query, display, busy }: LayoutProps) {
  const handle = useTracker()
  const { tracker, role } = handle
  const highestNumber = useIndex(handle).summaries[0]?.number ?? 0
  const enabled = hasRole(role, 'editor')
  const grouped = useLines(issues, display.group, tracker)
  const { lines, collapsed } = grouped
  const place = usePlace(tracker.id, `${display.group} ${filter}`)
  const { cursor, view } = useCursor(lines, place, busy)
  const { rowPx, headerPx } = view.sizes
  const rowProps = useRowProps(query, display, view.sizes.twoLines)
  const selection = useSelection(issues, filter.trim())
  const isSelecting = selection.issues.length > 0
  const Controls = useListControls(isSelecting)
  useSelectAllKey(enabled ? selection.selectAll : undefined)
  useImperativeHandle(ref, () => ({
    focusFirst: () => cursor.moveTo(stopFrom(lines, 0, 1)),
    focusCurrent: () => (cursor.index < 0 ? cursor.step(1) : cursor.moveTo(cursor.index)),
  }))
  useReturnFromIssue(tracker.id, (issueId) => cursor.moveTo(lines.all.findIndex(({ id }) => id === issueId)))

  const idAt = (index: number) => `${headOf(lines, index)?.group.id} ${lines.all[index]?.id}`
  const drawnIds = view.items.map(({ index }) => idAt(index))
  const keys = useLineKeys(drawnIds, place, cursor.index < 0 ? undefined : idAt(cursor.index))

  function drawLine({ index, start }: { index: number; start: number }) {
    const line = lines.all[index]
    if (!line) return null
    const key = keys.get(idAt(index))
    const head = headOf(lines, index)
    const common = {
      'aria-posinset': index + 1,
      'aria-setsize': lines.all.length,
      'data-focused': index === cursor.index || undefined,
      onFocus: () => cursor.mark(index),
    }
    const select = (asRange = false) => {
      if (asRange) selection.extend(lines.all, cursor.index < 0 ? index : cursor.index, index)
      else selection.toggle(line)
      cursor.moveTo(index, false)
    }

    if (isGroup(line)) {
      const isCollapsed = collapsed.has(line.id)
      const height = headerPx + (isCollapsed ? 0 : line.issues.length * rowPx)
      return (
        <li key={`group ${key}`} className={classes.group} style={{ top: start, height }} {...common}>
          <GroupHeader
            group={line}
            collapsed={isCollapsed}
            selected={selection.ids}
            onSelect={enabled ? () => select() : undefined}
            onCollapse={() => {
              if (start < place.offset) view.scroller.current?.scrollTo({ top: start })
              grouped.toggle(line.id)
              cursor.mark(index)
            }}
          />
        </li>
      )
    }

    const isSelected = selection.ids.has(line.id)
    return (
      <li
        key={key}
        className={classes.item}
        style={{ top: start, height: rowPx }}
        data-selected={isSelected || undefined}
        {...(enabled && selectByShiftClick(() => select(true)))}
        {...common}
      >
        {enabled && <SelectBox label={`Select #${line.number}`} checked={isSelected} onChange={select} />}
        <IssueRow {...rowProps(line)} groupId={head?.group.id} />
      </li>
    )
  }

  return (
    <div className={classes.frame}>
      {Controls && <Controls {...{ enabled, grouped, selection, cursor }} matchCount={issues.length} />}
      <div
        ref={view.scroller}
        className={classes.scroller}
        onScroll={(event) => {
          place.offset = event.currentTarget.scrollTop
        }}
      >
        <ul
          className={classes.list}
          aria-label="Issues"
          aria-busy={busy}
          data-selectable={enabled || undefined}
          data-selecting={isSelecting || undefined}
          style={{
            height: view.heightPx,
            '--header-height': `${headerPx}px`,
            '--number-chars': `#${highestNumber}`.length,
          }}
        >
          {view.items.map(drawLine)}
        </ul>
      </div>
    </div>
  )
}
