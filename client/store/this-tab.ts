import { v4 as uuid } from 'uuid'
import { tryStorage } from './try-storage.ts'

/** A browser tab, as the owner of drafts. Its id lasts through a reload. */
export type Tab = { id: string; isOpen(tabId: string): Promise<boolean> }

const HANDOVER_KEY = 'cairn.1.tab'
const markOf = (tabId: string) => `cairn.1.open-tab.${tabId}`

let tab: Tab | undefined

/** The first call tells other tabs that this one is open. Workers cannot call it. */
export function thisTab(): Tab {
  tab ??= { id: register(), isOpen }
  return tab
}

/**
 * The id is in sessionStorage only between one page and the next. If it stayed there, "Duplicate tab" would copy
 * it, and two tabs would write to the same drafts.
 */
function register() {
  const id = tryStorage(() => sessionStorage.getItem(HANDOVER_KEY)) ?? uuid()
  function show() {
    tryStorage(() => sessionStorage.removeItem(HANDOVER_KEY))
    const hidden = new Promise<void>((resolve) => {
      function hide() {
        tryStorage(() => sessionStorage.setItem(HANDOVER_KEY, id))
        tryStorage(() => localStorage.removeItem(markOf(id)))
        resolve()
      }
      addEventListener('pagehide', hide, { once: true })
    })
    // A lock also ends when the tab crashes, but plain HTTP has no locks.
    if (navigator.locks) navigator.locks.request(markOf(id), { mode: 'shared' }, () => hidden).catch(() => {})
    else tryStorage(() => localStorage.setItem(markOf(id), 'open'))
  }
  show()
  addEventListener('pageshow', ({ persisted }) => persisted && show())
  return id
}

/** When in doubt a tab counts as open, which at worst leaves a spare copy of its draft. */
async function isOpen(tabId: string) {
  try {
    if (!navigator.locks) return localStorage.getItem(markOf(tabId)) !== null
    const { held = [] } = await navigator.locks.query()
    return held.some(({ name }) => name === markOf(tabId))
  } catch {
    return true
  }
}
