import { Markdown } from '#client/ui/markdown/markdown.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import type { Issue } from '#shared/model/issue.ts'
import { oldKey } from '#shared/model/summary.ts'
import { arrivalOf } from './arrival-of.ts'
import { AttachmentList } from './attachments/attachment-list.tsx'
import { WithAttachments } from './attachments/with-attachments.tsx'
import classes from './issue.module.css'
import { useIssueActions } from './issue-context.ts'
import { IssueTitle } from './issue-title.tsx'
import { PersonAvatar, PersonName } from './person.tsx'

export function IssueHeading({ issue }: { issue: Issue }) {
  return (
    <div>
      <IssueTitle title={issue.title} />
      <p className={classes.byline}>
        <PersonAvatar id={issue.author} size={18} />
        <span>
          <PersonName id={issue.author} /> opened this <RelativeTime at={issue.createdAt} />
          {issue.source && arrivalOf(issue) === 'import' && <Source issue={issue} />}
        </span>
      </p>
    </div>
  )
}

export const IssueDescription = ({ body }: { body: string }) => (
  <>
    <DescriptionText body={body} />
    <AttachmentList />
  </>
)

export function DescriptionText({ body }: { body: string }) {
  const { mayEdit, commit } = useIssueActions()
  if (!body.trim()) return <p className={classes.muted}>No description.</p>
  return (
    <WithAttachments>
      <Markdown
        text={body}
        onTick={mayEdit ? (change) => commit('issue.edit', { body: change }) : undefined}
      />
    </WithAttachments>
  )
}

/** The address is a file's word, so it is a link only if it leads to the web, and the link says where. */
function Source({ issue }: { issue: Issue }) {
  const url = issue.source?.url ?? ''
  const key = oldKey(issue)
  return (
    <>
      {' · imported'}
      {/^https?:\/\//i.test(url) && URL.canParse(url) && (
        <>
          {' from '}
          <a href={url} target="_blank" rel="noopener noreferrer">
            {new URL(url).hostname}
          </a>
        </>
      )}
      {key && (
        <>
          , formerly <bdi>{key}</bdi>
        </>
      )}
    </>
  )
}
