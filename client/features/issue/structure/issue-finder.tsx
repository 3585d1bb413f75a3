import { TextInput } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { type KeyboardEvent, type Ref, useId, useMemo, useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm } from '#shared/model/term.ts'
import { findIssues } from '#shared/structure/find-issues.ts'
import { IssueName } from '../issue-link.tsx'
import classes from './issue-finder.module.css'

type Props = {
  ref: Ref<HTMLInputElement>
  summaries: readonly Summary[]
  without: ReadonlySet<string>
  hint?: string
  onPick(issue: Summary): void
}

const reveal = (option: HTMLElement | null) => void option?.scrollIntoView({ block: 'nearest' })

export function IssueFinder({ ref, summaries, without, hint, onPick }: Props) {
  const { statuses } = useTracker().tracker
  const listId = useId()
  const [search, setSearch] = useState('')
  const [activeId, setActiveId] = useState<string>()
  const found = useMemo(() => findIssues(summaries, search, without), [summaries, search, without])
  const at = Math.max(
    0,
    found.findIndex(({ id }) => id === activeId),
  )
  const active = found[at]

  function onKeyDown(event: KeyboardEvent) {
    const act = {
      ArrowDown: () => setActiveId(found[(at + 1) % found.length]?.id),
      ArrowUp: () => setActiveId(found.at(at - 1)?.id),
      Enter: () => active && onPick(active),
    }[event.key]
    if (!act || event.nativeEvent.isComposing) return
    event.preventDefault()
    act()
  }

  return (
    <>
      <TextInput
        ref={ref}
        role="combobox"
        aria-label="Find an issue"
        aria-expanded={found.length > 0}
        aria-controls={listId}
        aria-activedescendant={active && `${listId}-${at}`}
        placeholder="Find by number or title…"
        leftSection={<IconSearch size={15} />}
        autoComplete="off"
        autoFocus
        data-autofocus
        dir="auto"
        value={search}
        onChange={(event) => {
          setSearch(event.currentTarget.value)
          setActiveId(undefined)
        }}
        onKeyDown={onKeyDown}
      />
      <div id={listId} className={classes.options} role="listbox" aria-label="Issues" hidden={!active}>
        {found.map((issue, index) => (
          <button
            key={issue.id}
            ref={issue === active ? reveal : undefined}
            id={`${listId}-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={issue === active}
            onClick={() => onPick(issue)}
          >
            <StatusIcon status={findTerm(statuses, issue.statusId)} labelled />
            <IssueName issue={issue} />
          </button>
        ))}
      </div>
      <p className={classes.hint} role="status">
        {!active &&
          (search ? 'No issue that fits has that number or title. ' : 'There is no other issue to choose. ')}
        {hint}
      </p>
    </>
  )
}
