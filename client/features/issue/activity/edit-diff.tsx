import { useMemo } from 'react'
import type { HistoryEntry } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { textsAround } from '../slot-history.ts'
import { TextDiff } from '../text-diff.tsx'

export function EditDiff({ issue, entry }: { issue: Issue; entry: HistoryEntry & { type: 'edited' } }) {
  return <TextDiff {...useMemo(() => textsAround(issue, entry), [issue, entry])} />
}
