import { createWriteStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import type { DataIssue, Dataset } from './dataset.ts'

/** As JSON Lines that Cairn imports, each issue holding its comments. */
export const writeGithubFile = (path: string, data: Dataset) =>
  pipeline(linesOf(data), createWriteStream(path))

function* linesOf(data: Dataset) {
  for (const issue of data.toReversed()) yield `${JSON.stringify(toRecord(issue))}\n`
}

function toRecord({ number, title, body, author, open, comments, createdAt, ...issue }: DataIssue) {
  const after = (minutes: number) => new Date(createdAt + minutes * 60_000).toISOString()
  return {
    url: `https://api.github.com/repos/example/bench/issues/${number}`,
    number,
    title,
    body,
    user: { login: author },
    state: open ? 'open' : 'closed',
    created_at: after(0),
    updated_at: after(comments.length + 1),
    closed_at: open ? null : after(comments.length + 1),
    labels: issue.labels,
    assignees: issue.assignees.map((login) => ({ login })),
    milestone: issue.milestone ? { title: issue.milestone } : null,
    comments: comments.map((comment, index) => ({
      id: `${number}-${index}`,
      user: { login: comment.author },
      body: comment.body,
      created_at: after(index + 1),
      updated_at: after(index + 1),
    })),
  }
}
