export type SourceComment = { author: string; body: string }

/** What is taken from an input's issue. Its number and dates come from its place in a dataset. */
export type SourceIssue = {
  title: string
  body: string
  author: string
  open: boolean
  labels: string[]
  assignees: string[]
  milestone?: string
  comments: SourceComment[]
}
