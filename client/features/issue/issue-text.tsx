import { Markdown } from '#client/ui/markdown/markdown.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import type { Issue } from '#shared/model/issue.ts'
import classes from './issue.module.css'
import { useIssueActions } from './issue-context.ts'
import { PersonAvatar, PersonName } from './person.tsx'

const LONG_TITLE_CHARS = 140

export function IssueText({ issue }: { issue: Issue }) {
  const { mayEdit, commit } = useIssueActions()
  return (
    <div>
      <h1 className={classes.title} data-long={issue.title.length > LONG_TITLE_CHARS || undefined} dir="auto">
        {issue.title}
      </h1>
      <p className={classes.byline}>
        <PersonAvatar id={issue.author} size={18} />
        <span>
          <PersonName id={issue.author} /> opened this <RelativeTime at={issue.createdAt} />
          {issue.source && <Source {...issue.source} />}
        </span>
      </p>
      {issue.body.trim() ? (
        <Markdown text={issue.body} onTick={mayEdit ? (body) => commit('issue.edit', { body }) : undefined} />
      ) : (
        <p className={classes.muted}>No description.</p>
      )}
    </div>
  )
}

/** The address is a file's word, so it is a link only if it leads to the web. */
function Source({ tool, url = '' }: NonNullable<Issue['source']>) {
  return (
    <>
      {' · imported from '}
      {/^https?:\/\//i.test(url) ? (
        <a href={url} target="_blank" rel="noopener noreferrer">
          {tool}
        </a>
      ) : (
        tool
      )}
    </>
  )
}
