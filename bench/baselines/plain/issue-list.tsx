import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef } from 'react'
import type { IssueRecord } from '../records.ts'

const ROW_PX = 40

export function IssueList({ issues }: { issues: IssueRecord[] }) {
  const scroller = useRef<HTMLDivElement>(null)
  const rows = useVirtualizer({
    count: issues.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_PX,
  })
  return (
    <div ref={scroller} style={{ height: '80vh', overflow: 'auto' }}>
      <ul aria-label="Issues" style={{ position: 'relative', height: issues.length * ROW_PX }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const { number, title, state, labels, commentCount } = issues[index] as IssueRecord
          return (
            <li key={number} aria-posinset={index + 1} style={{ position: 'absolute', top: start }}>
              #{number} {state} <a href={`/issues/${number}`}>{title}</a> {labels.join(', ')} {commentCount}
            </li>
          )
        })}
      </ul>
    </div>
  )
}
