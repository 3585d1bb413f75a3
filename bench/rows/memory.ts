import { FILTER_BOX, listed } from '../browser/goals.ts'
import { filterScripts } from './filter-scripts.ts'
import type { Row } from './row.ts'

export const memory: Row = {
  name: 'memory',
  profiles: ['cairn'],
  async measure(stage) {
    const tab = await stage.launch('cairn')
    await tab.visit(stage.listPath, listed(stage.data))
    // What a filter remembers counts too.
    for (const { start, keys } of filterScripts(stage.data)) {
      await tab.page.fill(FILTER_BOX, start + keys.map(({ key }) => key).join(''))
      await tab.until(listed(keys.at(-1)?.shown ?? []))
    }
    await tab.page.fill(FILTER_BOX, '')
    await tab.until(listed(stage.data))

    const session = await tab.context.newCDPSession(tab.page)
    await session.send('HeapProfiler.collectGarbage')
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage')
    const samples = [(usedSize + backingStorageSize) / 1e6]
    return [{ work: 'Page’s heap, with the whole list loaded', unit: 'MB', samples, target: { limit: 200 } }]
  },
}
