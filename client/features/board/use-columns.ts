import { useMemo, useState } from 'react'
import type { TrackerIndex } from '#client/store/tracker-index.ts'
import { useIndex, useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { showError } from '#client/ui/show-error.ts'
import { DAY_MS } from '#shared/model/day.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findById } from '#shared/model/summary-list.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { cardAt, isManual, type Patch, type Position, RECENT_DAYS, toColumns } from './columns.ts'
import { planDrop } from './plan-drop.ts'

const INDEX_WAIT_MS = 3000

type Plan = Map<Summary, Patch>

/** The board's columns, and the way to move a card. A move shows at once, ahead of the database. */
export function useColumns({ issues, inAnyState, filter, query }: LayoutProps) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const index = useWorkspace().index(handle)
  const { summaries } = useIndex(handle)
  const manual = isManual(query)
  const [saving, setSaving] = useState<Plan[]>([])
  const [drops, setDrops] = useState({ filter, ids: new Set<string>() })
  if (drops.filter !== filter) setDrops({ filter, ids: new Set() })

  const columns = useMemo(() => {
    const patches = new Map<string, Patch>()
    for (const plan of saving)
      for (const [{ id }, patch] of plan) patches.set(id, { ...patches.get(id), ...patch })
    const dropped = drops.ids.size > 0 ? summaries.filter(({ id }) => drops.ids.has(id)) : []
    const closedSince = replica.now() - RECENT_DAYS * DAY_MS
    return toColumns({
      statuses: tracker.statuses,
      issues,
      inAnyState,
      dropped,
      patches,
      closedSince,
      manual,
    })
  }, [tracker.statuses, replica, issues, inAnyState, summaries, saving, drops, manual])

  async function move(from: Position, to: Position) {
    const card = cardAt(columns, from)
    const plan = planDrop(columns, from, to, manual)
    if (!card || plan.size === 0) return
    setSaving((plans) => [...plans, plan])
    setDrops({ filter, ids: new Set(drops.ids).add(card.id) })
    try {
      await replica.commit(...intentsFor(tracker.id, plan))
      if (!isIndexed(index, card.id, plan.get(card))) await nextChange(index)
    } catch (error) {
      showError(error)
    }
    setSaving((plans) => plans.filter((other) => other !== plan))
  }

  return { columns, manual, move }
}

/** The status comes last, because the last intent names the step to undo. */
function intentsFor(trackerId: string, plan: Plan): Intent[] {
  const ranks: Intent[] = []
  const edits: Intent[] = []
  for (const [{ id: issueId, statusId: base }, { rank, statusId: value }] of plan) {
    if (rank !== undefined) ranks.push({ name: 'issue.rank', trackerId, issueId, args: { rank } })
    if (value) edits.push({ name: 'issue.edit', trackerId, issueId, args: { statusId: { base, value } } })
  }
  return [...ranks, ...edits]
}

function isIndexed(index: TrackerIndex, id: string, { rank, statusId }: Patch = {}) {
  const issue = findById(index.get().summaries, id)
  return issue?.rank === (rank ?? issue?.rank) && issue?.statusId === (statusId ?? issue?.statusId)
}

/** The index hears of a commit a moment after it ends. One that ended in a conflict may have been heard already. */
const nextChange = (index: TrackerIndex) =>
  new Promise<void>((resolve) => {
    const timer = setTimeout(finish, INDEX_WAIT_MS)
    const unsubscribe = index.subscribe(finish)
    function finish() {
      clearTimeout(timer)
      unsubscribe()
      resolve()
    }
  })
