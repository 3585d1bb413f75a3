import { useCallback, useEffect } from 'react'
import { Navigate, useNavigate, useSearchParams } from 'react-router'
import { Avatar } from '#client/ui/avatar.tsx'
import { NavButton } from '#client/ui/nav-item.tsx'
import { PageHeader } from '#client/ui/page-header.tsx'
import { PageSection, PageSections } from '#client/ui/page-sections.tsx'
import { trackerPath } from '#client/ui/paths.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { hasRole } from '#shared/model/person.ts'
import { useOpenDialog } from './dialog-context.ts'

/**
 * Where the installed app's "New issue" shortcut and the link to a new issue's draft lead. It asks which tracker,
 * unless there is only one or `?tracker=` names it.
 */
export function NewIssueRoute() {
  const namedId = useSearchParams()[0].get('tracker')
  const trackers = useLiveTrackers().flatMap(({ tracker, role }) =>
    (namedId ? tracker.id === namedId : hasRole(role, 'editor')) ? tracker : [],
  )
  const onlyId = trackers.length === 1 ? trackers[0]?.id : undefined
  const navigate = useNavigate()
  const open = useOpenDialog()
  usePageTitle('New issue')

  const begin = useCallback(
    (trackerId: string) => {
      navigate(trackerPath(trackerId), { replace: true })
      open({ type: 'new-issue', trackerId })
    },
    [navigate, open],
  )
  useEffect(() => {
    if (onlyId) begin(onlyId)
  }, [onlyId, begin])

  if (trackers.length === 0) return <Navigate to="/" replace />
  if (onlyId) return null
  return (
    <>
      <PageHeader>
        <h1>New issue</h1>
      </PageHeader>
      <PageSections>
        <PageSection title="Which tracker is it for?">
          {trackers.map(({ id, name }) => (
            <NavButton key={id} icon={<Avatar name={name} size={18} square />} onClick={() => begin(id)}>
              {name}
            </NavButton>
          ))}
        </PageSection>
      </PageSections>
    </>
  )
}
