import { measureServerWrites } from '../server/measure-writes.ts'
import type { Row } from './row.ts'

export const serverWrites: Row = {
  name: 'server-writes',
  at: 'smallest',
  profiles: [],
  spoils: true,
  async measure(stage) {
    const { url } = await stage.server('cairn')
    const { cairn, postgres } = await measureServerWrites(stage.databaseUrl, url, stage.repeats)
    return [
      {
        work: 'Server, batched operations a second',
        size: undefined,
        unit: 'ops/s',
        samples: cairn,
        against: { name: 'PostgreSQL', samples: postgres },
        target: { atLeastTimes: 1 / 8 },
      },
    ]
  },
}
