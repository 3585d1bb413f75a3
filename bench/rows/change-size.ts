import type { Line } from '../report/line.ts'
import { measureHistorySize, measurePulledBytes, PULLED_CHANGES } from '../server/measure-change-size.ts'
import { ownerApi } from '../stage/owner-api.ts'
import type { Row } from './row.ts'

const FEW = 10

export const changeSize: Row = {
  name: 'change-size',
  at: 'smallest',
  profiles: [],
  spoils: true,
  async measure(stage) {
    const api = await ownerApi(stage)
    const lines: Line[] = []
    for (const change of PULLED_CHANGES) {
      const [atFew = 0, atMany = 0] = await measurePulledBytes(api, change, [FEW, change.many])
      lines.push({
        work: `Pulled for one more ${change.name}, at ${change.many.toLocaleString('en')}`,
        size: undefined,
        unit: 'bytes',
        samples: [atMany],
        against: { name: `At ${FEW}`, samples: [atFew] },
        target: { atMostTimes: 2 },
      })
    }
    lines.push({
      work: 'History after 1,000 small edits to a 20 kB text',
      size: undefined,
      unit: 'kB',
      samples: [(await measureHistorySize(api)) / 1000],
      target: { limit: 1000 },
    })
    return lines
  },
}
