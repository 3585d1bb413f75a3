import { IconFileSearch } from '@tabler/icons-react'
import { useMemo } from 'react'
import { useSources } from '#client/ui/data/use-sources.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { issuePath, trackerPath } from '#client/ui/paths.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { findTerm } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { findIssues, numberIn } from './find-issues.ts'
import { matchEntries } from './match-entries.ts'
import type { PaletteEntry, PaletteSection, ResultsProps } from './palette-entry.ts'
import { PaletteList } from './palette-list.tsx'

const SHOWN_ISSUES = 12
const SHOWN_COMMANDS = 8

type Props = ResultsProps & {
  commands: PaletteSection[]
  /** The tracker that is open. */
  here: Tracker | undefined
  onGo(path: string): void
}

export function PaletteResults({ commands, here, onGo, ...list }: Props) {
  const search = list.search.trim()
  const trackers = useLiveTrackers()
  const sources = useSources(trackers)
  const found = useMemo(
    () => findIssues(sources ?? [], search, SHOWN_ISSUES, here?.id),
    [sources, search, here?.id],
  )
  const issues = found.map(
    ({ tracker, issue }): PaletteEntry => ({
      title: issue.title,
      icon: <StatusIcon status={findTerm(tracker.statuses, issue.statusId)} labelled />,
      lead: <IssueNumber {...issue} />,
      detail: trackers.length > 1 ? tracker.name : undefined,
      run: () => onGo(issuePath(tracker.id, issue)),
    }),
  )
  const fullText = here && {
    title: `Search all text for “${search}”`,
    icon: <IconFileSearch size={16} />,
    detail: here.name,
    run: () => onGo(trackerPath(here.id, search)),
  }

  const { close, loose } = matchEntries(
    commands.flatMap(({ entries }) => entries),
    search,
  )
  const [above, below] = numberIn(search) ? [[], close] : [close, loose]
  const matches = [
    { name: 'Commands', entries: above.slice(0, SHOWN_COMMANDS) },
    { name: 'Issues', entries: issues },
    { name: above.length > 0 ? 'Other commands' : 'Commands', entries: below.slice(0, SHOWN_COMMANDS / 2) },
    { name: 'Descriptions and comments', entries: fullText ? [fullText] : [] },
  ]
  const sections = (search ? matches : commands).filter(({ entries }) => entries.length > 0)
  return <PaletteList {...list} sections={sections} settled={!search || above.length > 0 || !!sources} />
}
