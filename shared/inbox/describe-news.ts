import type { News } from '../model/news.ts'
import { findTerm } from '../model/term.ts'
import { isAmong } from './following.ts'
import type { Source } from './source.ts'

const WORDS: Record<string, string> = {
  opened: 'opened it',
  reported: 'reported it',
  commented: 'commented',
  answered: 'answered',
  title: 'changed the title',
  edited: 'edited the description',
  labelled: 'changed the labels',
  assigned: 'changed the assignees',
  'assigned-reader': 'assigned it to you',
  'unassigned-reader': 'unassigned you',
  linked: 'changed its links',
  attached: 'changed its attachments',
  parentId: 'changed its parent',
  restored: 'restored it',
  accepted: 'accepted the report',
  'set-aside': 'settled a conflict',
}

/** The newest deed, as the words that follow its author's name. */
export function describeNews(news: News, { tracker, reader }: Source, formatDay: (day: string) => string) {
  const { did, to, unanswered } = news
  switch (did) {
    case 'opened':
    case 'commented':
      return isAmong(unanswered, reader) ? 'mentioned you' : WORDS[did]
    case 'statusId':
      return `moved it to ${findTerm(tracker.statuses, to ?? '')?.name ?? 'another status'}`
    case 'priority':
      return to === 'none' ? 'removed the priority' : `set the priority to ${to}`
    case 'milestoneId':
      return to
        ? `added it to ${findTerm(tracker.milestones, to)?.name ?? 'a milestone'}`
        : 'removed the milestone'
    case 'dueOn':
      return to ? `set the due date to ${formatDay(to)}` : 'removed the due date'
    default:
      return WORDS[did] ?? 'changed it'
  }
}
