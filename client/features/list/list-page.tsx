import { Button, Text } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import { type ComponentType, type ReactNode, Suspense, useMemo, useRef } from 'react'
import { useSearchParams } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { readDisplay } from '#client/ui/display.ts'
import { formatCount } from '#client/ui/format-count.ts'
import type { LayoutControls, LayoutProps } from '#client/ui/layout-props.ts'
import { PageHeader } from '#client/ui/page-header.tsx'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { hasRole } from '#shared/model/person.ts'
import type { Layout } from '#shared/model/view.ts'
import { isSelected } from '#shared/query/edit-query.ts'
import { parseQuery } from '#shared/query/parse-query.ts'
import { FilterBox } from './filter-box.tsx'
import { ListNotices } from './list-notices.tsx'
import classes from './list-page.module.css'
import { ListToolbar } from './list-toolbar.tsx'
import { NoMatches } from './no-matches.tsx'
import { useFilterText } from './use-filter-text.ts'
import { useMatches } from './use-matches.ts'

type Props = {
  layouts: Record<Layout, ComponentType<LayoutProps>>
  trackerActions: ReactNode
  onNewIssue(): void
  onImport(): void
}

export function ListPage({ layouts, trackerActions, onNewIssue, onImport }: Props) {
  const handle = useTracker()
  const { tracker, role } = handle
  const { loaded, partial } = useIndex(handle)
  const filter = useFilterText(tracker.id)
  const query = useMemo(() => parseQuery(filter.text), [filter.text])
  const { issues, inAnyState, counts, readingText, awaitingHits, searchError } = useMatches(query)
  const list = useRef<LayoutControls>(null)
  const [params] = useSearchParams()
  const display = readDisplay(params)
  const Shown = layouts[display.layout]
  const busy = !loaded || partial || readingText || awaitingHits
  usePageTitle(tracker.name)

  return (
    <div className={classes.page} onClickCapture={filter.settle}>
      <PageHeader
        actions={
          <>
            {trackerActions}
            {hasRole(role, 'editor') && (
              <Button
                className={classes.new}
                aria-label="New issue"
                aria-keyshortcuts="c"
                title="Shortcut: C"
                leftSection={<IconPlus size={15} />}
                onClick={onNewIssue}
              >
                New issue
              </Button>
            )}
          </>
        }
      >
        <span className={classes.mark}>
          <Avatar name={tracker.name} square />
        </span>
        <div className={classes.heading}>
          <h1 dir="auto">{tracker.name}</h1>
          <Text span className={classes.matches} aria-live="polite" aria-atomic aria-busy={busy}>
            {(loaded || issues.length > 0) && formatCount(issues.length, 'issue')}
          </Text>
        </div>
      </PageHeader>
      <FilterBox
        text={filter.text}
        onType={filter.type}
        onBlur={filter.settle}
        onEnterList={() => list.current?.focusFirst()}
      />
      <ListToolbar text={filter.text} sort={query.sort} counts={counts} onChange={filter.set} />
      <ListNotices
        hints={query.hints}
        inTrash={issues.length > 0 && isSelected(filter.text, 'is', 'deleted')}
        readingText={readingText}
        searchError={searchError}
      />
      {issues.length > 0 || busy ? (
        <Suspense>
          <Shown ref={list} {...{ issues, inAnyState, query, display, busy }} filter={filter.text} />
        </Suspense>
      ) : (
        <NoMatches
          text={filter.text}
          inAnyState={counts.all}
          onFilter={filter.set}
          onNewIssue={onNewIssue}
          onImport={onImport}
        />
      )}
    </div>
  )
}
