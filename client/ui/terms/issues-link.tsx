import { Link } from 'react-router'
import type { Layout } from '#shared/model/view.ts'
import { useTracker } from '../data/workspace-context.ts'
import { trackerPath } from '../paths.ts'
import classes from './terms.module.css'

type Props = { query: string; layout?: Layout; children: string }

export function IssuesLink({ query, layout, children }: Props) {
  return (
    <Link className={classes.link} to={trackerPath(useTracker().tracker.id, query, { layout })}>
      {children}
    </Link>
  )
}
