import { useTracker } from '#client/ui/data/workspace-context.ts'
import { PageSection, PageSections } from '#client/ui/page-sections.tsx'
import { DeletedTerms } from '#client/ui/terms/deleted-terms.tsx'
import { NoTerms, TermRows, TermSection } from '#client/ui/terms/term-section.tsx'
import { useIssueCounts } from '#client/ui/terms/use-issue-counts.ts'
import { TrackerPageHeader } from '#client/ui/tracker-page-header.tsx'
import { liveTerms } from '#shared/model/term.ts'
import type { Milestone } from '#shared/model/tracker.ts'
import { milestoneEditor } from './milestone-editor.tsx'
import { MilestoneRow } from './milestone-row.tsx'
import { sortMilestones } from './sort-milestones.ts'

export function MilestonesPage() {
  const { open, closed } = sortMilestones(useTracker().tracker.milestones)
  const tallyOf = useIssueCounts('milestone')
  const rows = (milestones: Milestone[]) =>
    milestones.map((milestone) => (
      <MilestoneRow key={milestone.id} milestone={milestone} tally={tallyOf?.(milestone)} />
    ))

  return (
    <>
      <TrackerPageHeader title="Milestones" />
      <PageSections>
        <TermSection
          editor={milestoneEditor}
          title="Open milestones"
          about="A milestone gathers the issues of a release or a goal, and shows how far along they are."
          blank={(id) => ({ id, name: '' })}
        >
          <TermRows label="Open milestones">{rows(open)}</TermRows>
          {liveTerms(open).length === 0 && (
            <NoTerms>
              No milestone is open. Add one for what comes next, then choose it on its issues.
            </NoTerms>
          )}
        </TermSection>
        {closed.length > 0 && (
          <PageSection title="Closed">
            <TermRows label="Closed milestones">{rows(closed)}</TermRows>
          </PageSection>
        )}
        <DeletedTerms kind="milestone" title="Deleted milestones" />
      </PageSections>
    </>
  )
}
