import { fold } from '#shared/text/fold.ts'
import { commonWords } from '../data/choose-samples.ts'
import { wholeText } from '../data/dataset.ts'
import { ownerApi } from '../stage/owner-api.ts'
import { repeat } from './repeat.ts'
import type { Row } from './row.ts'

export const apiList: Row = {
  name: 'api-list',
  at: 'largest',
  profiles: [],
  async measure(stage) {
    const { data, site } = stage
    const api = await ownerApi(stage)
    async function time(q: string, expected: number) {
      const start = performance.now()
      const path = `/api/v1/trackers/${site.trackerId}/issues?${new URLSearchParams({ q })}`
      const { total } = (await api.get(path)) as { total: number }
      if (total !== expected) throw new Error(`The API counted ${total} issues for “${q}”, not ${expected}.`)
      return performance.now() - start
    }

    const closed = data.filter(({ open }) => !open).length
    const first = await time('is:closed', closed)
    const later = await repeat(stage.repeats, () => time('is:closed', closed))
    const [word = ''] = commonWords(data, ({ body }) => body)
    const holding = data.filter((issue) => fold(wholeText(issue)).includes(word)).length
    const search = await time(word, holding)
    const peakMb = await (await stage.server('cairn')).stopForPeakMb()
    return [
      { work: 'API: a server’s first filtered list', unit: 'ms', samples: [first] },
      { work: 'API: a later filtered list', unit: 'ms', samples: later },
      { work: 'API: a full-text search', unit: 'ms', samples: [search] },
      { work: 'Server’s peak memory for those', unit: 'MB', samples: [peakMb] },
    ]
  },
}
