// Runs in every page before its own scripts. Times are since 1970, so that two browsers' can be compared.

/** An element that is there, with exactly this text if one is given, or that is not there. */
type Sign = { selector: string; text?: string; absent?: boolean }
export type Goal = Sign[]
export type Moment = 'key' | 'storage' | 'push' | 'round' | 'online'

const now = () => performance.timeOrigin + performance.now()
const textOf = (element: Element | null) => element?.textContent?.replace(/\s+/g, ' ').trim()

const moments: [Moment, number][] = []
const note = (moment: Moment, at = now()) => moments.push([moment, at])
const watches = new Map<string, { goal: Goal; painted: Promise<number> }>()
let longTasks: number[] = []

function shows({ selector, text, absent = false }: Sign) {
  const element = document.querySelector(selector)
  return absent ? !element : element !== null && (text === undefined || textOf(element) === text)
}

/** A message posted from a frame's callback arrives once that frame's style, layout and paint are done. */
function afterPaint(report: (at: number) => void) {
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = () => report(now())
  port2.postMessage(null)
}

const whenPainted = (goal: Goal) =>
  new Promise<number>((resolve) => {
    let isFrameAsked = false
    function onFrame() {
      isFrameAsked = false
      if (!goal.every(shows)) return
      observer.disconnect()
      afterPaint(resolve)
    }
    function look() {
      if (isFrameAsked || !goal.every(shows)) return
      isFrameAsked = true
      requestAnimationFrame(onFrame)
    }
    const observer = new MutationObserver(look)
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true })
    look()
  })

const probe = {
  now,
  isShown: (goal: Goal) => goal.every(shows),
  watch: (name: string, goal: Goal) => void watches.set(name, { goal, painted: whenPainted(goal) }),
  painted: (name: string) =>
    watches.get(name)?.painted ?? Promise.reject(new Error(`Nothing watches for ${name}.`)),
  /** What stands in a goal's way. */
  explain: (name: string) =>
    (watches.get(name)?.goal ?? [])
      .filter((sign) => !shows(sign))
      .map(
        (sign) =>
          `${JSON.stringify(sign)}, found ${JSON.stringify(textOf(document.querySelector(sign.selector))?.slice(0, 80) ?? null)}`,
      ),
  async firstAfter(moment: Moment, since: number) {
    for (;;) {
      const found = moments.find(([name, at]) => name === moment && at >= since)
      if (found) return found[1]
      await new Promise((resolve) => setTimeout(resolve, 50))
    }
  },
  /** Since it was last asked. Browsers report only tasks over 50 ms, so without one this is 0. */
  longestTask() {
    const longest = Math.max(0, ...longTasks, ...tasks.takeRecords().map(({ duration }) => duration))
    longTasks = []
    return longest
  },
}

const tasks = new PerformanceObserver((list) =>
  longTasks.push(...list.getEntries().map(({ duration }) => duration)),
)
tasks.observe({ type: 'longtask' })

addEventListener('keydown', ({ timeStamp }) => note('key', performance.timeOrigin + timeStamp), true)
addEventListener('online', () => note('online'))

function spy<Owner, Name extends keyof Owner>(owner: Owner, name: Name, onCall: (first: unknown) => unknown) {
  owner[name] = new Proxy(owner[name] as Owner[Name] & (() => unknown), {
    apply(original, self, args) {
      onCall(args[0])
      return Reflect.apply(original, self, args)
    },
  })
}

spy(IDBFactory.prototype, 'open', () => note('storage'))
spy(window, 'fetch', (to) => String(to instanceof Request ? to.url : to).endsWith('/push') && note('push'))
// Cairn notes the end of each successful round of sync there, for its other tabs.
spy(Storage.prototype, 'setItem', (key) => String(key).endsWith('last-success') && note('round'))

declare global {
  interface Window {
    probe: typeof probe
  }
}
window.probe = probe
