import { IssueList } from '#client/features/list/issue-list.tsx'
import { loadLater } from './load-later.tsx'

export const LAYOUT_SCREENS = {
  list: IssueList,
  board: loadLater(async () => (await import('#client/features/board/board.tsx')).Board),
  insights: loadLater(async () => (await import('#client/features/insights/insights.tsx')).Insights),
}
