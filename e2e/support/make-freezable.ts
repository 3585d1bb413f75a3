import type { Page } from '@playwright/test'

/**
 * Returns a function that stops all of the page's script with no warning, and which returns the thaw. Under
 * Playwright every tab counts as visible and Chromium freezes none, so the debugger does it instead. It waits for
 * a moment with no IndexedDB transaction open, because nothing would free the locks of a tab stopped this way.
 */
export async function makeFreezable(page: Page) {
  const devTools = await page.context().newCDPSession(page)
  await page.evaluate(() => {
    const open = new Set<IDBTransaction>()
    // Dexie has bound the method that begins a transaction already, so each is seen when it is first used.
    const { objectStore } = IDBTransaction.prototype
    IDBTransaction.prototype.objectStore = function (name) {
      const store = objectStore.call(this, name)
      open.add(this)
      for (const end of ['complete', 'abort']) this.addEventListener(end, () => open.delete(this))
      return store
    }
    Object.assign(window, { openTransactions: open })
  })

  return async function freeze() {
    await devTools.send('Debugger.enable')
    const paused = new Promise((resolve) => devTools.once('Debugger.paused', resolve))
    const expression =
      'setTimeout(function stop() { if (openTransactions.size) setTimeout(stop); else debugger })'
    await devTools.send('Runtime.evaluate', { expression })
    await paused
    return () => devTools.send('Debugger.resume')
  }
}
