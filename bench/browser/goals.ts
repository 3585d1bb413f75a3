import type { DataIssue, Dataset } from '../data/dataset.ts'
import type { Goal } from './probe.ts'

// The baselines' pages have the same landmarks as Cairn's, so that one probe judges them all.
export const LIST = 'ul[aria-label="Issues"]'
export const FILTER_BOX = 'input[aria-label="Filter issues"]'
const COUNT = 'h1 + [aria-live][aria-busy="false"]'

export const linkTo = ({ number }: DataIssue) => `a[href$="/issues/${number}"]`

const SCREENFUL = 10

/** The first rows are these issues, in order and with their titles. */
export const firstRows = (issues: Dataset): Goal =>
  issues.slice(0, SCREENFUL).map((issue, index) => ({
    selector: `${LIST} > [aria-posinset="${index + 1}"] ${linkTo(issue)}`,
    text: issue.title,
  }))

export const counted = ({ length }: Dataset): Goal => [
  { selector: COUNT, text: `${length.toLocaleString('en')} ${length === 1 ? 'issue' : 'issues'}` },
]

/** The list has its final answer, and it is these issues. */
export const listed = (issues: Dataset): Goal => [...counted(issues), ...firstRows(issues)]

export const syncStatus = (text: string): Goal => [{ selector: '[aria-label="Sync status"]', text }]

/** With its description and its comments formatted. */
export const issueShown = ({ title }: DataIssue): Goal => [
  { selector: 'article h1', text: title },
  { selector: 'article [aria-label="Activity"]' },
  { selector: 'article [aria-busy="true"]', absent: true },
]

export const SHELL_SHOWN: Goal = [{ selector: 'h1', text: 'Shell' }]
