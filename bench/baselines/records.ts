export type IssueRecord = {
  number: number
  title: string
  body: string
  author: string
  state: 'open' | 'closed'
  priority: string
  /** In lower case, for the index. */
  labels: string[]
  assignees: string[]
  milestone?: string
  createdAt: number
  commentCount: number
}

export type CommentRecord = { id: number; issue: number; author: string; body: string; createdAt: number }

/** Some issues with their comments. `below` asks for the next page, and is null on the last. */
export type RecordPage = { issues: IssueRecord[]; comments: CommentRecord[]; below: number | null }
