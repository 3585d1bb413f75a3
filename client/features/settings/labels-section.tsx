import { Button, Textarea, TextInput } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { useRef, useState } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useDraftLink } from '#client/ui/draft-links.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { DeletedTerms } from '#client/ui/terms/deleted-terms.tsx'
import type { InputsProps, TermEditor } from '#client/ui/terms/term-editor.ts'
import { TermRow } from '#client/ui/terms/term-row.tsx'
import { NoTerms, TermRows, TermSection } from '#client/ui/terms/term-section.tsx'
import { useIssueCounts } from '#client/ui/terms/use-issue-counts.ts'
import { freshColor } from '#shared/model/colors.ts'
import { liveTerms } from '#shared/model/term.ts'
import type { Label } from '#shared/model/tracker.ts'
import { fold } from '#shared/text/fold.ts'
import { ColorInput } from './color-input.tsx'
import { IssueCount } from './issue-count.tsx'

const ROWS_PER_PAGE = 50

const editor: TermEditor<'label'> = { kind: 'label', exampleName: 'bug', Inputs: LabelInputs }

export function LabelsSection() {
  const { labels } = useTracker().tracker
  const tallyOf = useIssueCounts('label')
  const [search, setSearch] = useState('')
  const [shown, setShown] = useState(ROWS_PER_PAGE)
  const box = useRef<HTMLInputElement>(null)
  useCommands({
    title: 'Filter labels',
    icon: <IconSearch size={16} />,
    key: '/',
    run: () => box.current?.select(),
  })

  // The label of a draft may be past the rows that are shown.
  useDraftLink((form) => setSearch(labels.find(({ id }) => form === `label/${id}`)?.name ?? ''))

  const live = liveTerms(labels)
  const wanted = fold(search.trim())
  const matches = labels
    .filter(
      ({ name, description = '', replacedBy }) =>
        !replacedBy && fold(`${name} ${description}`).includes(wanted),
    )
    .sort(byName)
  const hidden = liveTerms(matches.slice(shown)).length

  return (
    <TermSection
      editor={editor}
      title="Labels"
      about="Renaming or deleting a label changes it on every issue."
      blank={(id) => ({ id, name: '', color: freshColor(live) })}
    >
      {(live.length > 0 || search) && (
        <TextInput
          ref={box}
          type="search"
          aria-label="Filter labels"
          placeholder={`Filter ${formatCount(live.length, 'label')}…`}
          leftSection={<IconSearch size={15} />}
          dir="auto"
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      <TermRows label="Labels">
        {matches.slice(0, shown).map((label) => (
          <TermRow
            key={label.id}
            editor={editor}
            term={label}
            icon={<LabelDot color={label.color} />}
            detail={label.description}
            facts={<IssueCount qualifier="label" name={label.name} tally={tallyOf?.(label)} />}
          />
        ))}
      </TermRows>
      {hidden > 0 && (
        <Button variant="subtle" color="gray" onClick={() => setShown(shown + 4 * ROWS_PER_PAGE)}>
          Show more ({formatCount(hidden)} left)
        </Button>
      )}
      {liveTerms(matches).length === 0 && (
        <NoTerms>
          {live.length > 0
            ? 'No label matches. Try fewer letters.'
            : 'No labels yet. Add one here, or by typing its name on an issue.'}
        </NoTerms>
      )}
      <DeletedTerms
        kind="label"
        title="Deleted labels"
        terms={matches}
        detailOf={({ description }) => description}
      />
    </TermSection>
  )
}

function LabelInputs({ term, onChange }: InputsProps<Label>) {
  return (
    <>
      <Textarea
        label="Description"
        placeholder="When to use it"
        autosize
        maxRows={6}
        dir="auto"
        value={term.description ?? ''}
        onChange={(event) => onChange({ description: event.currentTarget.value || undefined })}
      />
      <ColorInput term={term} onChange={onChange} />
    </>
  )
}
