import { Progress } from '@mantine/core'
import { formatCount } from '#client/ui/format-count.ts'
import type { Tally } from '#client/ui/terms/count-issues.ts'
import { IssuesLink } from '#client/ui/terms/issues-link.tsx'
import type { Milestone } from '#shared/model/tracker.ts'
import { quote } from '#shared/query/tokenize.ts'
import classes from './milestones.module.css'

export function MilestoneProgress({ milestone, tally }: { milestone: Milestone; tally?: Tally }) {
  const { name } = milestone
  if (!tally) return <div className={classes.progress} />
  const { all, closed } = tally
  if (all === 0)
    return <div className={classes.progress}>No issues yet. Choose this milestone on an issue to add it.</div>

  const query = `milestone:${quote(name)}`
  // Rounded down, so that 100% means that nothing is left.
  const percent = Math.floor((closed * 100) / all)
  return (
    <div className={classes.progress}>
      <div className={classes.bar}>
        <Progress
          flex={1}
          size={6}
          value={percent}
          color={milestone.closed ? 'gray.5' : undefined}
          aria-label={`Progress of ${name}`}
        />
        <span className={classes.percent}>{percent}%</span>
      </div>
      <IssuesLink query={`is:open ${query}`}>{`${formatCount(all - closed)} open`}</IssuesLink>
      <IssuesLink query={`is:closed ${query}`}>{`${formatCount(closed)} closed`}</IssuesLink>
      <IssuesLink query={query} layout="insights">
        Burn-up
      </IssuesLink>
    </div>
  )
}
