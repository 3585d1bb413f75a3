import { copyToNewDevice } from '../stage/copy-to-new-device.ts'
import { repeat } from './repeat.ts'
import type { Row } from './row.ts'

/** Its copies are the profiles that the other rows use. */
export const firstCopy: Row = {
  name: 'first-copy',
  profiles: [],
  async measure(stage) {
    const copies = (subject: Parameters<typeof copyToNewDevice>[1]) =>
      repeat(Math.ceil(stage.repeats / 2), () => copyToNewDevice(stage, subject))
    const samples = await copies('cairn')
    const peakMb = await (await stage.server('cairn')).stopForPeakMb()
    const plain = await stage.baseline('plain', () => copies('plain'))
    const replicache = await stage.baseline('replicache', () => copies('replicache'))
    const copy = { work: 'New device, complete copy on disk', unit: 'ms', samples } as const
    return [
      { ...copy, against: plain, target: { atMostTimes: 0.5 } },
      ...(replicache ? [{ ...copy, against: replicache }] : []),
      {
        work: 'Server’s peak memory during a first sync',
        unit: 'MB',
        samples: [peakMb],
        target: { limit: 300 },
      },
    ]
  },
}
