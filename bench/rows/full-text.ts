import { fold } from '#shared/text/fold.ts'
import { FILTER_BOX, listed } from '../browser/goals.ts'
import { commonWords } from '../data/choose-samples.ts'
import { type Dataset, wholeText } from '../data/dataset.ts'
import { bareScan } from './bare-scan.ts'
import { longestTaskLine, type Row } from './row.ts'

const WORDS_A_REPEAT = 3
const TYPING_PAUSE_MS = 80

/** Each is one key that changes the answer: in turn a letter that narrows it, and a Backspace that widens it. */
function chooseSearches(data: Dataset, texts: string[], count: number) {
  function search(needle: string) {
    const holds = texts.map((text) => text.includes(needle))
    return { needle, shown: data.filter((_, age) => holds[age % texts.length]) }
  }
  const words = commonWords(data, ({ body }) => body)
  return Array.from({ length: count }, (_, index) => {
    const word = words[Math.floor((words.length * index) / count)] ?? ''
    let longer = search(word)
    let shorter = search(word.slice(0, -1))
    while (shorter.needle.length > 1 && shorter.shown.length === longer.shown.length) {
      longer = shorter
      shorter = search(shorter.needle.slice(0, -1))
    }
    return index % 2 === 0
      ? { from: shorter, key: longer.needle.slice(-1), to: longer }
      : { from: longer, key: 'Backspace', to: shorter }
  }).filter(({ from, to }) => from.shown.length !== to.shown.length)
}

export const fullText: Row = {
  name: 'full-text',
  profiles: ['cairn'],
  async measure(stage) {
    const { data } = stage
    const texts = data.slice(0, stage.run.sources.length).map((issue) => fold(wholeText(issue)))
    const searches = chooseSearches(data, texts, stage.repeats * WORDS_A_REPEAT)

    const tab = await stage.launch('cairn')
    await tab.visit(stage.listPath, listed(data))
    await tab.longestTask()
    const samples: number[] = []
    const tasks: number[] = []
    await stage.profiled('full-text', tab, async () => {
      // The first word is typed while the text is still being read.
      for (const { from, key, to } of searches) {
        await tab.page.fill(FILTER_BOX, '')
        await tab.page.keyboard.type(from.needle, { delay: TYPING_PAUSE_MS })
        await tab.until(listed(from.shown))
        samples.push((await tab.timeKey(key, listed(to.shown))).ms)
        tasks.push(await tab.longestTask())
      }
    })

    await tab.page.goto('about:blank')
    const scan = await bareScan(tab.page, texts, data.length)
    await tab.idle()
    const scans: number[] = []
    for (const { to } of searches) {
      const { count, ms } = await scan(to.needle)
      if (count !== to.shown.length) throw new Error(`The bare scan found “${to.needle}” in ${count} issues.`)
      scans.push(ms)
    }
    const against = { name: 'Bare scan', samples: scans }
    return [
      {
        work: 'Full-text result, from key to painted',
        unit: 'ms',
        samples,
        against,
        target: { atMostTimes: 2 },
      },
      longestTaskLine('typing a full-text search', tasks),
    ]
  },
}
