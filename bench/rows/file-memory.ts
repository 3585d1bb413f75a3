import type { Line } from '../report/line.ts'
import { measureFileMemory } from '../server/measure-file-memory.ts'
import type { Row } from './row.ts'

export const FILE_MEMORY_LIMIT_MB = 250

const lineOf = (load: string, megabytes: number): Line => ({
  work: `Server’s peak memory: ${load}`,
  size: undefined,
  unit: 'MB',
  samples: [megabytes],
  target: { limit: FILE_MEMORY_LIMIT_MB },
})

export const fileMemory: Row = {
  name: 'file-memory',
  at: 'smallest',
  profiles: [],
  spoils: true,
  async measure(stage) {
    const peaks = await measureFileMemory(stage.run.cli, stage.databaseUrl)
    return [
      { ...lineOf('idle', peaks.idle), target: undefined },
      lineOf('twenty 25 MB uploads', peaks.uploads),
      lineOf('twenty 25 MB downloads', peaks.downloads),
      lineOf('twenty such downloads that stall', peaks.stalledReaders),
      lineOf('twenty reports with 5 MB screenshots', peaks.screenshots),
    ]
  },
}
