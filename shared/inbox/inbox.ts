import type { News } from '../model/news.ts'
import type { Personal } from '../model/personal.ts'
import { subset } from '../model/summary-list.ts'
import { type Reason, reasonToFollow, unreadDeeds } from './following.ts'
import type { Entry, Source } from './source.ts'

export type InboxItem<From extends Source = Source> = Entry<From> & {
  news: News
  reason: Reason
  /** How many of the deeds have not been read. */
  unread: number
}

const withNews = subset(({ news, deletedAt }) => news && deletedAt === null)

/** The followed issues on which others have done something, newest first. */
export function inboxOf<From extends Source>(sources: From[], personal: Personal): InboxItem<From>[] {
  const items: InboxItem<From>[] = []
  for (const source of sources) {
    for (const issue of withNews(source.summaries)) {
      const { news } = issue
      const reason = news && reasonToFollow(issue, source.reader, personal)
      if (reason) items.push({ source, issue, news, reason, unread: unreadDeeds(issue, personal) })
    }
  }
  return items.sort((a, b) => b.news.at - a.news.at)
}
