import type { Page } from '@playwright/test'

const OF_BOTH = ['addInitScript', 'route', 'exposeFunction', 'exposeBinding', 'setExtraHTTPHeaders']
const OF_PAGE = [...OF_BOTH, 'setViewportSize', 'emulateMedia']
const OF_CONTEXT = [...OF_BOTH, 'newCDPSession', 'grantPermissions', 'setOffline', 'on']
const OF_CLOCK = ['install', 'setFixedTime', 'setSystemTime']

/** Calls back when a test does something to a browser that clearing its storage would not undo. */
export function onLastingChange(page: Page, report: () => void) {
  function watch(target: object, names: string[]) {
    for (const name of names) {
      const method = Reflect.get(target, name).bind(target)
      Reflect.set(target, name, (...args: unknown[]) => {
        report()
        return method(...args)
      })
    }
  }
  watch(page, OF_PAGE)
  watch(page.context(), OF_CONTEXT)
  watch(page.clock, OF_CLOCK)
}
