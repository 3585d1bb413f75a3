import type { Line } from '../report/line.ts'
import { percentile } from '../report/percentile.ts'
import { heavyLoads } from '../server/heavy-loads.ts'
import { measureUnderLoad } from '../server/measure-under-load.ts'
import type { Row } from './row.ts'

export const underLoad: Row = {
  name: 'under-load',
  at: 'middle',
  profiles: [],
  spoils: true,
  async measure(stage) {
    const pulls: Line[] = []
    const blocks: Line[] = []
    const refusals: number[] = []
    for (const [name, prepare] of Object.entries(heavyLoads(stage))) {
      const { idle, loaded, longestBlockMs } = await measureUnderLoad(
        stage.run.cli,
        stage.databaseUrl,
        prepare,
      )
      pulls.push({
        work: `Another’s pull during ${name}`,
        unit: 'ms',
        samples: loaded.times,
        against: { name: 'Idle, median', samples: [percentile(idle.times, 50)] },
        judgedBy: 'p95',
        target: { atMostTimes: 20 },
      })
      blocks.push({
        work: `Server’s longest block during ${name}`,
        unit: 'ms',
        samples: [longestBlockMs],
        target: { limit: 200 },
      })
      refusals.push(loaded.refused)
    }
    const refused: Line = {
      work: 'Another’s pulls refused, during each load',
      unit: 'pulls',
      samples: refusals,
      judgedBy: 'worst',
      target: { limit: 0 },
    }
    return [...pulls, refused, ...blocks]
  },
}
