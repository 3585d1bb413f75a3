import { loadLater } from './load-later.tsx'

export const ImportDialog = loadLater(
  async () => (await import('#client/features/import/import-dialog.tsx')).ImportDialog,
)
export const ExportDialog = loadLater(
  async () => (await import('#client/features/export/export-dialog.tsx')).ExportDialog,
)
export const SettingsPage = loadLater(
  async () => (await import('#client/features/settings/settings-page.tsx')).SettingsPage,
)
export const MilestonesPage = loadLater(
  async () => (await import('#client/features/milestones/milestones-page.tsx')).MilestonesPage,
)
export const InboxPage = loadLater(
  async () => (await import('#client/features/inbox/inbox-page.tsx')).InboxPage,
)
export const TrashPage = loadLater(
  async () => (await import('#client/features/trackers/trash-page.tsx')).TrashPage,
)
export const IssuePage = loadLater(
  async () => (await import('#client/features/issue/issue-page.tsx')).IssuePage,
)
export const NewIssueDialog = loadLater(
  async () => (await import('#client/features/issue/new-issue-dialog.tsx')).NewIssueDialog,
)
export const SignInPage = loadLater(
  async () => (await import('#client/features/account/sign-in-page.tsx')).SignInPage,
)
export const SignUpPage = loadLater(
  async () => (await import('#client/features/account/sign-up-page.tsx')).SignUpPage,
)
export const ReportFormDialog = loadLater(
  async () => (await import('#client/features/reports/report-form-dialog.tsx')).ReportFormDialog,
)
export const JoinPage = loadLater(
  async () => (await import('#client/features/account/join-page.tsx')).JoinPage,
)
export const SignedInPage = loadLater(
  async () => (await import('#client/features/account/signed-in-page.tsx')).SignedInPage,
)
export const ForgotPasswordPage = loadLater(
  async () => (await import('#client/features/account/forgot-password-page.tsx')).ForgotPasswordPage,
)
export const ResetPasswordPage = loadLater(
  async () => (await import('#client/features/account/reset-password-page.tsx')).ResetPasswordPage,
)
export const AccountSettingsPage = loadLater(
  async () =>
    (await import('#client/features/account/settings/account-settings-page.tsx')).AccountSettingsPage,
)
export const MembersDialog = loadLater(
  async () => (await import('#client/features/members/members-dialog.tsx')).MembersDialog,
)
export const NewTrackerDialog = loadLater(
  async () => (await import('#client/features/trackers/new-tracker-dialog.tsx')).NewTrackerDialog,
)
export const RenameTrackerDialog = loadLater(
  async () => (await import('#client/features/trackers/rename-tracker-dialog.tsx')).RenameTrackerDialog,
)
export const Palette = loadLater(async () => (await import('./palette/palette.tsx')).Palette)
export const HelpDialog = loadLater(
  async () => (await import('#client/features/palette/help-dialog.tsx')).HelpDialog,
)

/** Always mounted, so it follows the first screen at once: it is wanted offline, and plain HTTP has no service worker. */
export const SyncPanel = loadLater(() =>
  import('#client/features/sync/panel/sync-panel.tsx').then(
    ({ SyncPanel }) => SyncPanel,
    () => () => null,
  ),
)
