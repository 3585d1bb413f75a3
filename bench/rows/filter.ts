import { FILTER_BOX, listed } from '../browser/goals.ts'
import type { Tab } from '../browser/tab.ts'
import { type FilterScript, filterScripts } from './filter-scripts.ts'
import { repeat } from './repeat.ts'
import type { Row } from './row.ts'

const TARGETS = new Map([
  [10_000, { atMostTimes: 1 / 20 }],
  [100_000, { atMostTimes: 1 / 100 }],
])

const backspaces = ({ shown, keys }: FilterScript) =>
  [{ shown }, ...keys.slice(0, -1)].reverse().map(({ shown }) => ({ key: 'Backspace', shown }))

async function play(tab: Tab, scripts: FilterScript[]) {
  const samples: number[] = []
  for (const script of scripts) {
    await tab.page.fill(FILTER_BOX, script.start)
    await tab.until(listed(script.shown))
    let before = script.shown
    for (const { key, shown } of [...script.keys, ...backspaces(script)]) {
      // A key that leaves the answer as it was has nothing to paint.
      if (shown.length !== before.length) samples.push((await tab.timeKey(key, listed(shown))).ms)
      else await tab.page.keyboard.press(key).then(() => tab.until(listed(shown)))
      before = shown
    }
  }
  return samples
}

export const filter: Row = {
  name: 'filter',
  profiles: ['cairn', 'plain'],
  async measure(stage) {
    const scripts = filterScripts(stage.data)
    const rounds = async (tab: Tab) => (await repeat(stage.repeats, () => play(tab, scripts))).flat()

    const tab = await stage.launch('cairn')
    await tab.visit(stage.listPath, listed(stage.data))
    const samples = await stage.profiled('filter', tab, () => rounds(tab))
    await tab.close()

    const against = await stage.baseline('plain', async () => {
      const plain = await stage.launch('plain')
      await plain.visit('/', listed(stage.data))
      return rounds(plain)
    })
    const target = TARGETS.get(stage.data.length)
    return [
      { work: 'Key in the filter, to painted rows', unit: 'ms', samples, against, judgedBy: 'p95', target },
    ]
  },
}
