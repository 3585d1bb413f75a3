import { counted, listed } from '../browser/goals.ts'
import type { Stage } from '../stage/stage.ts'
import { repeat } from './repeat.ts'
import type { Row } from './row.ts'

async function loadCairn(stage: Stage) {
  const tab = await stage.launch('cairn', { offline: true })
  const { paintedAt } = await stage.profiled('load-list', tab, () =>
    tab.timeLoad(stage.listPath, listed(stage.data)),
  )
  const openedAt = await tab.firstAfter('storage', 0)
  await tab.close()
  return paintedAt - openedAt
}

async function loadReplicache(stage: Stage) {
  const tab = await stage.launch('replicache')
  await tab.page.addInitScript(`probe.watch('list', ${JSON.stringify(counted(stage.data))})`)
  const { paintedAt } = await tab.timeLoad('/', [
    { selector: '#descriptions', text: String(stage.data.length) },
  ])
  const openedAt = await tab.firstAfter('storage', 0)
  const listedAt = await tab.painted('list')
  await tab.close()
  return { whole: paintedAt - openedAt, listOnly: listedAt - openedAt }
}

export const loadList: Row = {
  name: 'load-list',
  profiles: ['cairn', 'replicache'],
  async measure(stage) {
    const samples = await repeat(stage.repeats, () => loadCairn(stage))
    let listOnly: number[] = []
    const replicache = await stage.baseline('replicache', async () => {
      const loads = await repeat(stage.repeats, () => loadReplicache(stage))
      listOnly = loads.map((load) => load.listOnly)
      return loads.map((load) => load.whole)
    })
    const line = { work: 'Storage opened, to the whole list filterable', unit: 'ms', samples } as const
    return [
      { ...line, against: replicache, target: { atMostTimes: 0.25 } },
      ...(replicache
        ? [{ ...line, against: { name: 'Replicache, no descriptions', samples: listOnly } }]
        : []),
    ]
  },
}
