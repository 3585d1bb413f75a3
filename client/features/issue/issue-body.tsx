import { type ReactNode, useMemo, useRef } from 'react'
import type { IssueView } from '#client/store/read-issues.ts'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { structureOf } from '#shared/structure/structure-of.ts'
import { Activity } from './activity/activity.tsx'
import { CommentForm } from './activity/comment-form.tsx'
import { ReportBanner } from './activity/report/report-banner.tsx'
import { ReportDescription } from './activity/report/report-description.tsx'
import { ReportForms } from './activity/report/report-forms.tsx'
import { CloseButton } from './close-button.tsx'
import { Conflicts } from './conflicts/conflicts.tsx'
import { TrashBanner } from './deleted-issue.tsx'
import classes from './issue.module.css'
import { useIssueActions } from './issue-context.ts'
import { IssueDescription, IssueHeading } from './issue-text.tsx'
import { BackIfUndone } from './move/back-if-undone.tsx'
import { LateChangesBanner } from './move/late-changes-banner.tsx'
import { MovedBanner } from './move/moved-banner.tsx'
import { IssueProperties, MainProperties } from './properties/issue-properties.tsx'
import { LinkNotes, ParentNote } from './structure/structure-notes.tsx'
import { StructureSections } from './structure/structure-sections.tsx'
import { useRelating } from './structure/use-relating.tsx'
import { useIsStacked } from './use-is-stacked.ts'
import { useKeepFocus } from './use-keep-focus.ts'

type Props = Pick<IssueView, 'issue' | 'provisional'> & {
  /** While the title and description are being edited, it takes their place. */
  form: ReactNode
}

export function IssueBody({ issue, provisional, form }: Props) {
  const { mayEdit } = useIssueActions()
  const { summaries } = useIndex(useTracker())
  const structure = useMemo(() => structureOf(issue, summaries), [issue, summaries])
  const { relate, dialog } = useRelating(issue)
  const { movedTo, deletedAt, report } = issue
  const Forms = report ? ReportForms : CommentForm
  const article = useRef<HTMLElement>(null)
  const isStacked = useIsStacked(article)
  useKeepFocus(article)

  return (
    <div className={classes.frame}>
      <article ref={article} className={classes.layout}>
        <div className={classes.opening}>
          {movedTo ? <MovedBanner issue={issue} movedTo={movedTo} /> : deletedAt !== null && <TrashBanner />}
          {deletedAt !== null && <BackIfUndone />}
          <LateChangesBanner issue={issue} />
          {structure.parent && <ParentNote parent={structure.parent} />}
          {form || <IssueHeading issue={issue} />}
          {isStacked && <MainProperties issue={issue} />}
          {report && <ReportBanner issue={issue} />}
          <LinkNotes issue={issue} links={structure.links} />
          <Conflicts issue={issue} />
          {!form && (report ? <ReportDescription issue={issue} /> : <IssueDescription body={issue.body} />)}
        </div>
        <IssueProperties
          issue={issue}
          withMain={!isStacked}
          parent={structure.parent}
          onPickParent={() => relate('parent')}
        />
        <div className={classes.discussion}>
          <StructureSections
            issue={issue}
            provisional={provisional}
            structure={structure}
            onRelate={relate}
          />
          <Activity issue={issue} />
          <Forms onlyDraft={!mayEdit} actions={mayEdit && <CloseButton issue={issue} />} />
        </div>
      </article>
      {dialog}
    </div>
  )
}
