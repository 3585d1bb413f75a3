import { IssueList } from '#client/features/list/issue-list.tsx'

export const LAYOUT_SCREENS = { list: IssueList, board: IssueList, insights: IssueList }
