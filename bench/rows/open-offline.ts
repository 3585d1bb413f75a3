import { firstRows, SHELL_SHOWN } from '../browser/goals.ts'
import type { Figures } from '../report/line.ts'
import type { Stage } from '../stage/stage.ts'
import type { Row } from './row.ts'

async function restart(stage: Stage, subject: 'cairn' | 'shell') {
  const tab = await stage.launch(subject, { offline: true })
  const { startedAt, paintedAt } = await (subject === 'shell'
    ? tab.timeLoad('/', SHELL_SHOWN)
    : stage.profiled('open-offline', tab, () => tab.timeLoad(stage.listPath, firstRows(stage.data))))
  await tab.close()
  return paintedAt - startedAt
}

export const openOffline: Row = {
  name: 'open-offline',
  profiles: ['cairn', 'shell'],
  async measure(stage) {
    const samples: number[] = []
    let shell: Figures | undefined
    while (samples.length < stage.repeats) {
      samples.push(await restart(stage, 'cairn'))
      shell = await stage.baseline('shell', async () => [
        ...(shell?.samples ?? []),
        await restart(stage, 'shell'),
      ])
    }
    const work = 'Open offline, to the first rows painted'
    return [{ work, unit: 'ms', samples, against: shell, target: { atMostTimes: 1.4 } }]
  },
}
