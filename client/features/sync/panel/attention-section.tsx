import { discard, putBack, readAttention, retry } from '#client/store/attention.ts'
import type { AttentionEntry } from '#client/store/database.ts'
import type { Replica } from '#client/store/replica.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { CopyButton } from '#client/ui/copy-button.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { showUndo } from '#client/ui/show-undo.tsx'
import { describeOperation, typedText } from '#shared/operations/describe-operation.ts'
import classes from './panel.module.css'
import { PanelSection } from './panel-section.tsx'

const LISTED = 25
/** Copying takes all of it. */
const SHOWN_CHARS = 600

export function AttentionSection({ replica }: { replica: Replica }) {
  const groups = useLive(readAttention, replica) ?? []
  if (groups.length === 0) return null

  async function retryAll() {
    for (const [first] of groups) if (first) await retry(replica, first.causeId)
  }
  return (
    <PanelSection title="Needs attention" aside={formatCount(groups.flat().length, 'change')}>
      <ul className={classes.list}>
        {groups.slice(0, LISTED).map((group) => (
          <RefusedGroup key={group[0]?.id} replica={replica} group={group} />
        ))}
      </ul>
      {groups.length > 2 && (
        <div className={classes.actions}>
          <ActionButton action={retryAll}>Retry all {formatCount(groups.length)}</ActionButton>
          <ActionButton action={() => discardWithUndo(replica, groups.flat())}>Discard all</ActionButton>
        </div>
      )}
    </PanelSection>
  )
}

async function discardWithUndo(replica: Replica, entries: AttentionEntry[]) {
  await discard(replica, entries)
  showUndo(`Discarded ${formatCount(entries.length, 'change')}`, () => putBack(replica, entries))
}

function RefusedGroup({ replica, group }: { replica: Replica; group: AttentionEntry[] }) {
  const [first, ...dependents] = group
  if (!first) return null
  const text = group
    .map(({ operation }) => typedText(operation))
    .filter(Boolean)
    .join('\n\n---\n\n')

  return (
    <li className={classes.card}>
      <div className={classes.line}>
        <div>
          {describeOperation(first.operation)}
          {dependents.length > 0 && `, and ${formatCount(dependents.length, 'change')} built on that`}
          <div className={classes.subject} dir="auto">
            {first.subject}
          </div>
        </div>
        <RelativeTime at={first.operation.at} short />
      </div>
      <p className={classes.reason}>{first.message}</p>
      {text && (
        <div className={classes.typed} dir="auto">
          {text.length > SHOWN_CHARS ? `${text.slice(0, SHOWN_CHARS)}…` : text}
        </div>
      )}
      <div className={classes.actions}>
        {text && <CopyButton text={text} />}
        <ActionButton action={() => retry(replica, first.causeId)}>Retry</ActionButton>
        <ActionButton action={() => discardWithUndo(replica, group)}>Discard</ActionButton>
      </div>
    </li>
  )
}
