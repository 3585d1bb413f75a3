import { Drawer } from '@mantine/core'
import { Suspense, useLayoutEffect, useRef, useState } from 'react'
import { Outlet, useLocation } from 'react-router'
import { UnreadProvider } from '#client/features/inbox/unread-provider.tsx'
import { CountsProvider } from '#client/features/sync/counts-provider.tsx'
import { panelSwitch } from '#client/features/sync/panel-switch.ts'
import { SyncBanners } from '#client/features/sync/sync-banners.tsx'
import { SyncStatus } from '#client/features/sync/sync-status.tsx'
import { useObservable, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { OpenDrawerContext, PageHeader } from '#client/ui/page-header.tsx'
import { usePhone } from '#client/ui/use-phone.ts'
import { Dialogs } from './dialogs.tsx'
import { ErrorBoundary } from './error-boundary.tsx'
import { SyncPanel } from './later-screens.ts'
import classes from './shell.module.css'
import { Sidebar } from './sidebar.tsx'

export function Shell() {
  const { key } = useLocation()
  const isPhone = usePhone()
  /** The drawer belongs to the history entry that it was opened on, so following any link shuts it. */
  const [drawerKey, setDrawerKey] = useState<string>()
  // The sign-out dialog in the drawer can open the sync panel, which the drawer would cover.
  const isPanelOpen = useObservable(panelSwitch)
  if (drawerKey !== undefined && (drawerKey !== key || isPanelOpen)) setDrawerKey(undefined)
  const closeDrawer = () => setDrawerKey(undefined)

  return (
    <Dialogs>
      <UnreadProvider>
        <CountsProvider>
          <div className={classes.shell}>
            {isPhone ? (
              <Drawer.Root opened={drawerKey === key} onClose={closeDrawer} size={300} padding={0}>
                <Drawer.Overlay />
                <Drawer.Content aria-label="Sidebar">
                  <Sidebar onLeave={closeDrawer} />
                </Drawer.Content>
              </Drawer.Root>
            ) : (
              <Sidebar />
            )}
            <OpenDrawerContext value={isPhone ? () => setDrawerKey(key) : null}>
              <Pane />
            </OpenDrawerContext>
            <footer className={classes.sync}>
              <SyncStatus />
              <Suspense>
                <SyncPanel />
              </Suspense>
            </footer>
          </div>
        </CountsProvider>
      </UnreadProvider>
    </Dialogs>
  )
}

function Pane() {
  const { pathname } = useLocation()
  const { loaded, error } = useWorkspaceState()
  const page = useRef<HTMLDivElement>(null)
  const shownPath = useRef(pathname)
  useLayoutEffect(() => {
    if (shownPath.current !== pathname) page.current?.scrollTo({ top: 0 })
    shownPath.current = pathname
  }, [pathname])

  return (
    <main className={classes.pane}>
      {error && <ErrorNotice>{error.message} Cairn keeps trying to read your trackers.</ErrorNotice>}
      <SyncBanners />
      <div ref={page} className={classes.page}>
        <ErrorBoundary resetKey={pathname} header={<PageHeader>Cairn</PageHeader>}>
          <Suspense>{loaded && <Outlet />}</Suspense>
        </ErrorBoundary>
      </div>
    </main>
  )
}
