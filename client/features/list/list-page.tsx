import { Text } from '@mantine/core'
import { useCallbackRef, useDidUpdate, useMediaQuery } from '@mantine/hooks'
import { type ComponentType, Suspense, useEffect, useMemo, useRef } from 'react'
import { Avatar } from '#client/ui/avatar.tsx'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import type { LayoutControls, LayoutProps } from '#client/ui/layout-props.ts'
import { PageHeader } from '#client/ui/page-header.tsx'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import type { Layout } from '#shared/model/view.ts'
import { setState } from '#shared/query/edit-query.ts'
import { parseQuery } from '#shared/query/parse-query.ts'
import { FilterBox } from './filter-box.tsx'
import { ListActions, type TrackerActions } from './list-actions.tsx'
import { ListNotices } from './list-notices.tsx'
import classes from './list-page.module.css'
import { ListToolbar } from './list-toolbar.tsx'
import { NoMatches } from './no-matches.tsx'
import { useLater } from './use-later.ts'
import { useListing } from './use-listing.ts'
import { useMatches } from './use-matches.ts'
import { useViewControls } from './views/use-view-controls.tsx'

/** They are fetched once the first rows have had the thread to themselves. */
const EXTRAS_DELAY_MS = 400
const loadExtras = () => import('./page-extras.tsx')

type Props = {
  layouts: Record<Layout, ComponentType<LayoutProps>>
  trackerActions: TrackerActions
  onNewIssue(): void
  onImport(): void
}

export function ListPage({ layouts, trackerActions, onNewIssue, onImport }: Props) {
  const handle = useTracker()
  const { tracker } = handle
  const { summaries, loaded, partial } = useIndex(handle)
  const listing = useListing()
  const { text, display } = listing
  const query = useMemo(() => parseQuery(text), [text])
  const { issues, inAnyState, counts, readingText, awaitingHits, searchError } = useMatches(query)
  const list = useRef<LayoutControls>(null)
  // The board and the insights set open issues beside closed ones.
  const shownCount = (display.layout === 'list' ? issues : inAnyState).length
  const counted = display.layout === 'board' ? issues.length : shownCount
  const Shown = layouts[display.layout]
  const busy = !loaded || partial || readingText || awaitingHits
  const isEmpty = shownCount === 0 && !busy && !(display.layout === 'board' && summaries.length > 0)
  const readFilter = useCallbackRef(() => (display.layout === 'insights' ? setState(text, 'all') : text))
  const views = useViewControls(listing)
  const viewBar = views.bar && <div className={classes.view}>{views.bar}</div>
  const headerHasRoom = useMediaQuery('(min-width: 75em)', undefined, { getInitialValueInEffect: false })
  usePageTitle(listing.view ? `${listing.view.name} · ${tracker.name}` : tracker.name)

  const [extras, startExtras] = useLater(loadExtras)
  useEffect(() => {
    const timer = setTimeout(startExtras, EXTRAS_DELAY_MS)
    return () => clearTimeout(timer)
  }, [startExtras])

  const emptyState = useRef<HTMLDivElement>(null)
  const focusResults = () => (emptyState.current ? emptyState.current.focus() : list.current?.focusCurrent())
  // The last row and the empty state each take the focus with them when they go.
  useDidUpdate(
    () => queueMicrotask(() => document.activeElement === document.body && focusResults()),
    [isEmpty],
  )

  return (
    <div className={classes.page} onClickCapture={listing.settle}>
      <PageHeader actions={<ListActions {...{ trackerActions, readFilter, onNewIssue }} />}>
        <span className={classes.mark}>
          <Avatar name={tracker.name} square />
        </span>
        <div className={classes.heading}>
          <h1 dir="auto">{tracker.name}</h1>
          <Text span className={classes.matches} aria-live="polite" aria-atomic aria-busy={busy}>
            {loaded && formatCount(counted, 'issue')}
          </Text>
        </div>
        {headerHasRoom && viewBar}
      </PageHeader>
      {!headerHasRoom && viewBar}
      <FilterBox
        text={text}
        onType={listing.type}
        onBlur={listing.settle}
        onEnterList={() => list.current?.focusFirst()}
        onEscape={focusResults}
      >
        {views.saveButton}
      </FilterBox>
      <ListToolbar listing={listing} sort={query.sort} counts={loaded ? counts : undefined} />
      <ListNotices searchError={searchError} />
      {extras && <extras.PageExtras {...{ listing, query, readingText }} hasMatches={issues.length > 0} />}
      {!isEmpty ? (
        <Suspense>
          <Shown ref={list} {...{ issues, inAnyState, query, display, busy }} filter={text} />
        </Suspense>
      ) : (
        <div ref={emptyState} className={classes.empty} tabIndex={-1}>
          <NoMatches
            text={text}
            inAnyState={counts.all}
            onFilter={listing.setText}
            onNewIssue={onNewIssue}
            onImport={onImport}
          />
        </div>
      )}
      {views.dialog}
    </div>
  )
}
