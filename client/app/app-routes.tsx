import { Route, Routes } from 'react-router'
import { DashboardPage } from '#client/features/dashboard/dashboard-page.tsx'
import { ListPage } from '#client/features/list/list-page.tsx'
import { TriageLink } from '#client/features/reports/triage-link.tsx'
import { TrackerActions } from '#client/features/trackers/tracker-actions.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { type Dialog, useOpenDialog } from './dialog-context.ts'
import {
  AccountSettingsPage,
  ForgotPasswordPage,
  InboxPage,
  IssuePage,
  JoinPage,
  MilestonesPage,
  ResetPasswordPage,
  SettingsPage,
  SignedInPage,
  SignInPage,
  SignUpPage,
  TrashPage,
} from './later-screens.ts'
import { LAYOUT_SCREENS } from './layouts.ts'
import { NewIssueRoute } from './new-issue-route.tsx'
import { NotFoundPage } from './not-found-page.tsx'
import { Shell } from './shell.tsx'
import { TrackerRoute } from './tracker-route.tsx'

export function AppRoutes() {
  return (
    <Routes>
      <Route path="sign-in" element={<SignInPage />} />
      <Route path="sign-up" element={<SignUpPage />} />
      <Route path="signed-in" element={<SignedInPage />} />
      <Route path="forgot-password" element={<ForgotPasswordPage />} />
      <Route path="reset-password/:token" element={<ResetPasswordPage />} />
      <Route path="join/:token" element={<JoinPage />} />
      <Route element={<Shell />}>
        <Route index element={<DashboardRoute />} />
        <Route path="inbox" element={<InboxPage />} />
        <Route path="new" element={<NewIssueRoute />} />
        <Route path="account" element={<AccountSettingsPage />} />
        <Route path="trash" element={<TrashPage />} />
        <Route path="t/:trackerId" element={<TrackerRoute />}>
          <Route index element={<ListRoute />} />
          <Route path="issues/:numberOrId" element={<IssuePage />} />
          <Route path="milestones" element={<MilestonesPage />} />
          <Route path="settings/:section?" element={<SettingsPage />} />
        </Route>
        <Route path="*" element={<NotFoundPage />} />
      </Route>
    </Routes>
  )
}

function DashboardRoute() {
  const open = useOpenDialog()
  return (
    <DashboardPage
      onNewTracker={() => open({ type: 'new-tracker' })}
      onImport={() => open({ type: 'import' })}
    />
  )
}

function ListRoute() {
  const { tracker } = useTracker()
  const open = useOpenDialog()
  const opens = (type: Dialog['type']) => () => open({ type, trackerId: tracker.id })
  const trackerActions = (readFilter: () => string) => (
    <>
      <TriageLink />
      <TrackerActions
        readFilter={readFilter}
        onMembers={opens('members')}
        onRename={opens('rename')}
        onImport={opens('import')}
        onReportForm={opens('report-form')}
      />
    </>
  )
  return (
    <ListPage
      layouts={LAYOUT_SCREENS}
      trackerActions={trackerActions}
      onNewIssue={opens('new-issue')}
      onImport={opens('import')}
    />
  )
}
