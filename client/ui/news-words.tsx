import { describeNews } from '#shared/inbox/describe-news.ts'
import type { Source } from '#shared/inbox/source.ts'
import type { News } from '#shared/model/news.ts'
import { personName } from '#shared/model/person.ts'
import { formatDay } from './format-day.ts'

/** Who did what last, such as "Ada moved it to Done". */
export const NewsWords = ({ news, source }: { news: News; source: Source }) => (
  <>
    <bdi>{personName(source.tracker.members, news.by)}</bdi> {describeNews(news, source, formatDay)}
  </>
)
