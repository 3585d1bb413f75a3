import { Button } from '@mantine/core'
import { IconLink, IconSubtask } from '@tabler/icons-react'
import { useMemo } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import type { Issue } from '#shared/model/issue.ts'
import { referrersOf } from '#shared/model/relations.ts'
import { LINK_KINDS, type Relation, unlink } from '#shared/structure/relation.ts'
import type { Structure } from '#shared/structure/structure-of.ts'
import { useIssueActions } from '../issue-context.ts'
import { IssueLine } from './issue-line.tsx'
import { Lines, Section } from './section.tsx'
import classes from './structure.module.css'
import { SubIssues } from './sub-issues.tsx'
import { useSubIssueForm } from './use-sub-issue-form.tsx'

const QUIET = { variant: 'subtle', color: 'gray', c: 'var(--cairn-text-muted)', size: 'xs' }

type Props = { issue: Issue; provisional: boolean; structure: Structure; onRelate(relation: Relation): void }

/** Sub-issues, links and mentions, under the description. One that has nothing in it takes no room. */
export function StructureSections({ issue, provisional, structure: { children, links }, onRelate }: Props) {
  const { mayEdit } = useIssueActions()
  const { form, open, opener } = useSubIssueForm(issue.id, () => onRelate('sub-issue'))
  return (
    <div className={classes.sections}>
      {(children.length > 0 || form) && <SubIssues issue={issue} subIssues={children} form={form} />}
      {links.length > 0 && <Links issue={issue} links={links} />}
      <Mentions id={issue.id} number={issue.number} provisional={provisional} />
      {mayEdit && (
        <div className={classes.adders}>
          <Button {...QUIET} ref={opener} leftSection={<IconSubtask size={14} />} onClick={open}>
            Add sub-issue
          </Button>
          <Button {...QUIET} leftSection={<IconLink size={14} />} onClick={() => onRelate('related')}>
            Add link
          </Button>
        </div>
      )}
    </div>
  )
}

function Links({ issue, links }: { issue: Issue } & Pick<Structure, 'links'>) {
  const { tracker } = useTracker()
  const { mayEdit, attemptUndoable } = useIssueActions()

  function line({ kind, other }: (typeof links)[number]) {
    const { name } = LINK_KINDS[kind]
    const remove = {
      label: `Remove link: ${name.toLowerCase()} #${other.number}`,
      run: () => attemptUndoable(`Removed the link to #${other.number}`, unlink(tracker, issue, kind, other)),
    }
    return <IssueLine key={kind + other.id} issue={other} kind={name} remove={mayEdit ? remove : undefined} />
  }

  return (
    <Section name="Links">
      <Lines items={links} line={line} />
    </Section>
  )
}

function Mentions({ id, number, provisional }: { id: string; number: number; provisional: boolean }) {
  const { summaries } = useIndex(useTracker())
  const referrers = useMemo(
    () => referrersOf(summaries, { id, number, provisional: provisional || undefined }),
    [summaries, id, number, provisional],
  )
  if (referrers.length === 0) return null
  return (
    <Section name="Mentioned in">
      <Lines items={referrers} line={(other) => <IssueLine key={other.id} issue={other} />} />
    </Section>
  )
}
