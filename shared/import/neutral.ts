import type { StatusCategory } from '../model/tracker.ts'

/** The form in which every reader hands over what it read. People are names, and times are milliseconds. */
export type SourceIssue = {
  /** The same in every export of this issue, and in no other issue of its tool. */
  key: string
  /** The repository or project that its number belongs to. */
  project?: string
  url?: string
  number: number
  title: string
  body: string
  status: StatusCategory
  author?: string
  assignees: string[]
  labels: SourceLabel[]
  milestone?: SourceMilestone
  createdAt?: number
  updatedAt?: number
  closedAt?: number
  comments: SourceComment[]
  /** How many comments it has at its source, if the file says so without holding them. */
  commentCount?: number
}

/** `key` tells it from the other comments of its issue. */
export type SourceComment = {
  key: string
  author?: string
  body: string
  createdAt?: number
  editedAt?: number
}
export type SourceLabel = { name: string; color?: string; description?: string }
export type SourceMilestone = { name: string; description?: string; dueAt?: number; closed?: boolean }

export type SourceRecord =
  | { type: 'issue'; issue: SourceIssue }
  | { type: 'comment'; issueKey: string; comment: SourceComment }
  /** Something that is not an issue. `noun` says what it is, such as "pull request". */
  | { type: 'other'; key: string; noun: string }

export type Format = {
  /** Stored with each issue. Formats of one tool share it, so that they agree on which issues are the same. */
  tool: string
  name: string
  /** What stays of a key when its project changes hands. Comments that find no issue by key try this. */
  looseKey?: (key: string) => string
}

export type JsonFormat = Format & {
  /** Whether a file that begins with this object is in the format. */
  recognises: (value: object) => boolean
  /** Throws an `ImportError`, to which the caller adds the place. */
  read: (value: object) => SourceRecord[]
}

export type Skipped = { reason: string; count: number }

/** All that a set of files holds, checked and ready to be planned. */
export type ImportData = {
  tool: string
  format: string
  /** The project that most of the issues come from. */
  project?: string
  issues: SourceIssue[]
  skipped: Skipped[]
  warnings: string[]
}
