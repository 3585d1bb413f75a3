import { setTimeout as sleep } from 'node:timers/promises'
import type { CDPSession } from '@playwright/test'

const WINDOW_MS = 150
const IDLE_SHARE = 0.15
const PATIENCE_MS = 60_000

/** Goes by the CPU time of all the browser's processes, which covers workers and storage as well as the page. */
export async function waitUntilIdle(browser: CDPSession) {
  async function busyMs() {
    const { processInfo } = await browser.send('SystemInfo.getProcessInfo')
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0)
  }
  const deadline = Date.now() + PATIENCE_MS
  // Two in a row, to outlast the app's short timers.
  for (let quiet = 0, before = await busyMs(); quiet < 2; ) {
    if (Date.now() > deadline) throw new Error('The browser did not come to rest in a minute.')
    await sleep(WINDOW_MS)
    const after = await busyMs()
    quiet = after - before <= WINDOW_MS * IDLE_SHARE ? quiet + 1 : 0
    before = after
  }
}
