import type { ListedDraft } from '#client/store/unsynced-work.ts'
import { issuePath, trackerPath } from '#client/ui/paths.ts'
import { milestonesPath, type SettingsSection, settingsPath } from '#client/ui/settings-paths.ts'

const ISSUE_FORMS: Record<string, string> = {
  comment: 'Comment on',
  reply: 'Reply to the reporter of',
  edit: 'Edit of',
  conflict: 'Combined version of',
  'sub-issue': 'Sub-issue of',
  field: 'Field of',
}

const TERM_SECTIONS: Record<string, SettingsSection> = {
  status: 'statuses',
  label: 'labels',
  field: 'fields',
  choice: 'fields',
  template: 'templates',
}

/** What to call a draft's form, and the address of its page, unless that is no longer on this device. */
export function describeDraft({ form, issue, draft }: ListedDraft): { title: string; path?: string } {
  const { trackerId } = draft
  const [kind = '', id, part = '', partId] = form.split('/')
  if (kind === 'new-issue') return { title: 'New issue', path: `/new?tracker=${trackerId}` }
  if (kind === 'new-view') return { title: 'New view', path: trackerPath(trackerId) }
  if (kind === 'view-name')
    return { title: 'Name of a view', path: trackerPath(trackerId, undefined, { viewId: id }) }

  if (kind === 'issue') {
    const what = part === 'comment' && partId ? 'Edit of a comment on' : (ISSUE_FORMS[part] ?? 'Draft on')
    if (!issue) return { title: `${what} an issue that is not on this device` }
    const name = issue.purged ? 'an erased issue' : `#${issue.number} ${issue.title}`
    return { title: `${what} ${name}`, path: issuePath(trackerId, issue) }
  }

  const title = id === 'new' ? `New ${kind}` : `Edit of a ${kind}`
  if (kind === 'milestone') return { title, path: milestonesPath(trackerId) }
  const section = TERM_SECTIONS[kind]
  return section ? { title, path: settingsPath(trackerId, section) } : { title: 'Draft' }
}
