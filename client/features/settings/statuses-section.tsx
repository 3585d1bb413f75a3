import { ActionIcon, NativeSelect } from '@mantine/core'
import { IconTrash } from '@tabler/icons-react'
import { useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Tally } from '#client/ui/terms/count-issues.ts'
import { DeletedTerms } from '#client/ui/terms/deleted-terms.tsx'
import { CATEGORY_NAMES } from '#client/ui/terms/kind-names.ts'
import type { InputsProps, TermEditor } from '#client/ui/terms/term-editor.ts'
import { TermRow } from '#client/ui/terms/term-row.tsx'
import { TermRows, TermSection } from '#client/ui/terms/term-section.tsx'
import { useIssueCounts } from '#client/ui/terms/use-issue-counts.ts'
import { freshColor } from '#shared/model/colors.ts'
import { findTerm, liveTerms } from '#shared/model/term.ts'
import { isClosed, STATUS_CATEGORIES, type Status } from '#shared/model/tracker.ts'
import { ColorInput } from './color-input.tsx'
import { IssueCount } from './issue-count.tsx'
import { ReplacementForm } from './replacement-form.tsx'

const editor: TermEditor<'status'> = { kind: 'status', exampleName: 'In review', Inputs: StatusInputs }

export function StatusesSection() {
  const all = useTracker().tracker.statuses
  const live = liveTerms(all)
  const statuses = STATUS_CATEGORIES.flatMap((wanted) => live.filter(({ category }) => category === wanted))
  const tallyOf = useIssueCounts('status')
  return (
    <TermSection
      editor={editor}
      title="Statuses"
      about="The steps that an issue moves through. Done and cancelled ones count as closed."
      blank={(id) => ({ id, name: '', category: 'started', color: freshColor(live) })}
    >
      <TermRows label="Statuses">
        {statuses.map((status) => (
          <StatusRow
            key={status.id}
            status={status}
            tally={tallyOf?.(status)}
            others={statuses.filter((other) => other !== status && isClosed(other) === isClosed(status))}
          />
        ))}
      </TermRows>
      <DeletedTerms
        kind="status"
        title="Deleted statuses"
        detailOf={({ id }) => `Its issues show as ${findTerm(all, id)?.name}`}
      />
    </TermSection>
  )
}

function StatusRow({ status, tally, others }: { status: Status; tally?: Tally; others: Status[] }) {
  const [deleting, setDeleting] = useState(false)
  const onlyOne = `A tracker needs at least one ${isClosed(status) ? 'closed' : 'open'} status`
  const category = CATEGORY_NAMES[status.category]
  return (
    <TermRow
      editor={editor}
      term={status}
      icon={<StatusIcon status={status} />}
      detail={category !== status.name && category}
      facts={<IssueCount qualifier="status" name={status.name} tally={tally} />}
      actions={
        <ActionIcon
          aria-label={`Delete ${status.name}`}
          aria-expanded={deleting}
          title={others.length === 0 ? onlyOne : 'Delete'}
          disabled={others.length === 0}
          onClick={() => setDeleting(!deleting)}
        >
          <IconTrash size={15} />
        </ActionIcon>
      }
    >
      {deleting && others.length > 0 && <ReplacementForm status={status} others={others} />}
    </TermRow>
  )
}

function StatusInputs({ term, isNew, onChange }: InputsProps<Status>) {
  return (
    <>
      {isNew && (
        <NativeSelect
          label="Counts as"
          description="This cannot be changed later."
          data={STATUS_CATEGORIES.map((value) => ({ value, label: CATEGORY_NAMES[value] }))}
          value={term.category}
          onChange={(event) => onChange({ category: STATUS_CATEGORIES[event.currentTarget.selectedIndex] })}
        />
      )}
      <ColorInput term={term} onChange={onChange} />
    </>
  )
}
