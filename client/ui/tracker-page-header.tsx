import { IconChevronRight } from '@tabler/icons-react'
import { Link, useNavigate } from 'react-router'
import { useTracker } from './data/workspace-context.ts'
import { PageHeader } from './page-header.tsx'
import { trackerPath } from './paths.ts'
import classes from './tracker-page-header.module.css'
import { useKeys } from './use-keys.ts'
import { usePageTitle } from './use-page-title.ts'

/** The header of a page that belongs to a tracker. Its first crumb, or Esc, leads to the tracker's list. */
export function TrackerPageHeader({ title }: { title: string }) {
  const { tracker } = useTracker()
  const navigate = useNavigate()
  usePageTitle(title, tracker.name)
  useKeys({ Escape: () => navigate(trackerPath(tracker.id)) })
  return (
    <PageHeader>
      <Link to={trackerPath(tracker.id)} className={classes.crumb} dir="auto">
        {tracker.name}
      </Link>
      <IconChevronRight size={14} color="var(--cairn-text-muted)" />
      <h1 className={classes.title}>{title}</h1>
    </PageHeader>
  )
}
