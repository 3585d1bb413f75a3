import { Link, type LinkProps } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'
import type { Bar } from '#shared/insights/sample.ts'

type Props = Omit<LinkProps, 'to'> & { bar: Bar }

/** Opens a bar's issues in the list. */
export function BarLink({ bar, ...link }: Props) {
  return <Link to={trackerPath(useTracker().tracker.id, bar.query)} {...link} />
}
