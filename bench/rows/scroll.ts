import { setTimeout as sleep } from 'node:timers/promises'
import { counted, LIST, listed } from '../browser/goals.ts'
import type { Tab } from '../browser/tab.ts'
import { repeat } from './repeat.ts'
import { longestTaskLine, type Row } from './row.ts'

/** A brisk turn of the wheel, then a flick that replaces every row in each frame. */
const TURNS_PX = [...Array(30).fill(120), ...Array(10).fill(1000)] as number[]
const FRAME_MS = 16

/** Down and up in turn, over the longest of the lists that match. */
async function scrollOver(tab: Tab, lists: string, times: number) {
  const scroller = await tab.page.evaluateHandle((lists) => {
    const [longest] = [...document.querySelectorAll(lists)].sort((a, b) => b.clientHeight - a.clientHeight)
    if (!longest?.parentElement) throw new Error(`Nothing matches ${lists}.`)
    return longest.parentElement
  }, lists)
  const top = () => scroller.evaluate(({ scrollTop }) => scrollTop)
  await scroller.hover()

  return repeat(times, async (index) => {
    await tab.idle()
    const before = await top()
    await tab.longestTask()
    for (const px of TURNS_PX) {
      await Promise.all([tab.page.mouse.wheel(0, index % 2 === 0 ? px : -px), sleep(FRAME_MS)])
    }
    await tab.idle()
    if ((await top()) === before) throw new Error(`${lists} did not scroll.`)
    return tab.longestTask()
  })
}

export const scroll: Row = {
  name: 'scroll',
  at: 'largest',
  profiles: ['cairn'],
  async measure(stage) {
    const tab = await stage.launch('cairn')
    await tab.visit(stage.listPath, listed(stage.data))
    const list = await stage.profiled('scroll-list', tab, () => scrollOver(tab, LIST, stage.repeats))
    const cards = '[data-cards] > ul'
    await tab.visit(`${stage.listPath}&layout=board`, [...counted(stage.data), { selector: `${cards} > li` }])
    const board = await stage.profiled('scroll-board', tab, () => scrollOver(tab, cards, stage.repeats))
    return [longestTaskLine('scrolling the list', list), longestTaskLine('scrolling the board', board)]
  },
}
