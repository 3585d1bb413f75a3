import { Button } from '@mantine/core'
import { IconCloudUp, IconPencil } from '@tabler/icons-react'
import type { IssueView } from '#client/store/read-issues.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { ReportForms } from './activity/report/report-forms.tsx'
import { ErasedIssue } from './deleted-issue.tsx'
import classes from './issue.module.css'
import { IssueBody } from './issue-body.tsx'
import { IssueForm } from './issue-form.tsx'
import { IssueHeader } from './issue-header.tsx'
import { IssueMenu } from './issue-menu.tsx'
import { Stepper } from './stepper.tsx'
import { useEditing } from './use-editing.tsx'
import type { Neighbours } from './use-neighbours.ts'

export function IssueScreen({
  issue,
  unsynced,
  provisional,
  neighbours,
}: IssueView & { neighbours?: Neighbours }) {
  const { tracker, replica } = useTracker()
  const { revision, edit, editButton } = useEditing(issue)
  usePageTitle(`#${issue.number} ${issue.title}`, tracker.name)

  const actions = (
    <>
      {edit && (
        <Button
          ref={editButton}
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
      {!issue.purged && <IssueMenu issue={issue} provisional={provisional} onErased={revision.end} />}
      {neighbours && <Stepper {...neighbours} />}
    </>
  )
  const form = revision.copy && <IssueForm revision={revision} copy={revision.copy} />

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
        <IssueBody issue={issue} provisional={provisional} form={form} />
      )}
    </>
  )
}
