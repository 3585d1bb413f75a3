import { setTimeout as sleep } from 'node:timers/promises'
import type { Tab } from '../browser/tab.ts'

const PAUSE_MS = 150

/** Types a word and deletes it, over and over, until the work is done. Returns the longest task meanwhile. */
export async function typeUntil(tab: Tab, word: string, work: Promise<unknown>) {
  let isDone = false
  const done = work.finally(() => {
    isDone = true
  })
  async function type() {
    do {
      for (const key of [...word, ...Array<string>(word.length).fill('Backspace')]) {
        await Promise.all([tab.page.keyboard.press(key), sleep(PAUSE_MS)])
      }
    } while (!isDone)
  }
  await Promise.all([done, type()])
  return tab.longestTask()
}
