import { Button } from '@mantine/core'
import { IconCloudUp, IconPencil } from '@tabler/icons-react'
import type { IssueView } from '#client/store/read-issues.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useRevision } from '#client/ui/editor/use-revision.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { useKeys } from '#client/ui/use-keys.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { Activity } from './activity/activity.tsx'
import { CommentForm } from './activity/comment-form.tsx'
import { ReportBanner } from './activity/report/report-banner.tsx'
import { ReportDescription } from './activity/report/report-description.tsx'
import { ReportForms } from './activity/report/report-forms.tsx'
import { Conflicts } from './conflicts/conflicts.tsx'
import { ErasedIssue, TrashBanner } from './deleted-issue.tsx'
import classes from './issue.module.css'
import { useIssueActions } from './issue-context.ts'
import { IssueForm, type IssueTexts } from './issue-form.tsx'
import { IssueHeader } from './issue-header.tsx'
import { CloseButton, IssueMenu } from './issue-menu.tsx'
import { IssueDescription, IssueHeading } from './issue-text.tsx'
import { IssueProperties } from './properties/issue-properties.tsx'

export function IssueScreen({ issue, unsynced, provisional }: IssueView) {
  const { tracker, replica } = useTracker()
  const { mayEdit, draftName } = useIssueActions()
  const revision = useRevision<IssueTexts>(draftName('edit'))
  const offersEdit = mayEdit && !issue.purged && !revision.copy
  const edit = () => revision.begin({ title: issue.title, body: issue.body })
  useKeys({ e: offersEdit ? edit : undefined })
  usePageTitle(`#${issue.number} ${issue.title}`, tracker.name)

  const actions = mayEdit && !issue.purged && (
    <>
      {offersEdit && (
        <Button
          variant="subtle"
          color="gray"
          c="var(--cairn-text-soft)"
          size="xs"
          leftSection={<IconPencil size={14} />}
          aria-keyshortcuts="e"
          onClick={edit}
        >
          Edit
        </Button>
      )}
      <IssueMenu issue={issue} onErased={revision.end} />
    </>
  )
  const form = revision.copy && <IssueForm revision={revision} copy={revision.copy} />
  const description = issue.report ? (
    <ReportDescription issue={issue} />
  ) : (
    <IssueDescription body={issue.body} />
  )
  const Forms = issue.report ? ReportForms : CommentForm

  return (
    <>
      <IssueHeader actions={actions}>
        <IssueNumber number={issue.number} provisional={provisional} />
        {unsynced && replica.syncs && (
          <span className={classes.unsynced} title="It has changes that the server has not confirmed yet">
            <IconCloudUp size={14} />
            <span>Not synced yet</span>
          </span>
        )}
      </IssueHeader>
      {issue.purged ? (
        <ErasedIssue>
          {form}
          <ReportForms onlyDraft />
        </ErasedIssue>
      ) : (
        <div className={classes.frame}>
          <article className={classes.layout}>
            <div className={classes.opening}>
              {issue.deletedAt !== null && <TrashBanner />}
              {form || <IssueHeading issue={issue} />}
              {issue.report && <ReportBanner issue={issue} />}
              <Conflicts issue={issue} />
              {!form && description}
            </div>
            <IssueProperties issue={issue} />
            <div className={classes.discussion}>
              <Activity issue={issue} />
              <Forms onlyDraft={!mayEdit} actions={mayEdit && <CloseButton issue={issue} />} />
            </div>
          </article>
        </div>
      )}
    </>
  )
}
