import { Navigate, NavLink, useParams } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { PageSections } from '#client/ui/page-sections.tsx'
import { SETTINGS_SECTIONS, settingsPath, settingsSections } from '#client/ui/settings-paths.ts'
import { TrackerPageHeader } from '#client/ui/tracker-page-header.tsx'
import { oneOf } from '#shared/query/qualifiers.ts'
import { FieldsSection } from './fields-section.tsx'
import { LabelsSection } from './labels-section.tsx'
import classes from './settings.module.css'
import { StatusesSection } from './statuses-section.tsx'
import { TemplatesSection } from './templates-section.tsx'
import { ViewsSection } from './views-section.tsx'

const SCREENS = {
  statuses: StatusesSection,
  labels: LabelsSection,
  fields: FieldsSection,
  templates: TemplatesSection,
  views: ViewsSection,
}

export function SettingsPage() {
  const { tracker } = useTracker()
  const section = oneOf(settingsSections, useParams().section ?? 'statuses')
  if (!section) return <Navigate to={settingsPath(tracker.id)} replace />
  const Section = SCREENS[section]
  return (
    <>
      <TrackerPageHeader title="Settings" />
      <PageSections>
        <nav className={classes.tabs} aria-label="Settings">
          {settingsSections.map((each) => (
            <NavLink key={each} to={settingsPath(tracker.id, each)} end>
              {SETTINGS_SECTIONS[each]}
            </NavLink>
          ))}
        </nav>
        <Section />
      </PageSections>
    </>
  )
}
