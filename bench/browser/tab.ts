import type { BrowserContext, CDPSession, Page } from '@playwright/test'
import type { Goal, Moment } from './probe.ts'
import { waitUntilIdle } from './wait-until-idle.ts'

const PATIENCE_MS = 120_000

/** A browser with one page, which times itself: nothing here polls it. */
export class Tab {
  readonly context: BrowserContext
  readonly page: Page
  readonly #browser: CDPSession

  private constructor(page: Page, browser: CDPSession) {
    this.context = page.context()
    this.page = page
    this.#browser = browser
  }

  static async of(context: BrowserContext, probeScript: string) {
    await context.addInitScript(probeScript)
    const browser = await context.browser()?.newBrowserCDPSession()
    if (!browser) throw new Error('Chromium gave no DevTools session.')
    return new Tab(context.pages()[0] ?? (await context.newPage()), browser)
  }

  idle = () => waitUntilIdle(this.#browser)
  close = () => this.context.close()
  now = () => this.page.evaluate(() => window.probe.now())
  isShown = (goal: Goal) => this.page.evaluate((goal) => window.probe.isShown(goal), goal)
  longestTask = () => this.page.evaluate(() => window.probe.longestTask())

  watch = (name: string, goal: Goal) =>
    this.page.evaluate(([name, goal]) => window.probe.watch(name, goal), [name, goal] as const)

  /** When a goal that is being watched for was painted. */
  painted = (name: string, patienceMs = PATIENCE_MS) =>
    within(
      patienceMs,
      this.page.evaluate((name) => window.probe.painted(name), name),
      async () => {
        const lacking = await this.page.evaluate((name) => window.probe.explain(name), name)
        return `The page never showed ${lacking[0]}`
      },
    )

  firstAfter = (moment: Moment, since: number) =>
    within(
      PATIENCE_MS,
      this.page.evaluate(([moment, since]) => window.probe.firstAfter(moment, since), [
        moment,
        since,
      ] as const),
      async () => `The page never came to “${moment}”.`,
    )

  async until(goal: Goal, patienceMs?: number) {
    await this.watch('until', goal)
    return this.painted('until', patienceMs)
  }

  /** Opens a page and waits until it shows the goal and has come to rest. */
  async visit(path: string, goal: Goal) {
    await this.page.goto(path)
    await this.until(goal)
    await this.idle()
  }

  /** Watches for the goal from the page's first instant. */
  async timeLoad(path: string, goal: Goal, patienceMs?: number) {
    await this.page.addInitScript(`probe.watch('load', ${JSON.stringify(goal)})`)
    await this.idle()
    await this.page.goto(path, { waitUntil: 'commit' })
    const paintedAt = await this.painted('load', patienceMs)
    return { paintedAt, startedAt: await this.page.evaluate(() => performance.timeOrigin) }
  }

  /** From a real key on an idle page, to the goal painted. */
  async timeKey(key: string, goal: Goal, patienceMs?: number) {
    if (await this.isShown(goal)) throw new Error(`The result of ${key} is shown before it is pressed.`)
    await this.watch('key', goal)
    await this.idle()
    const since = await this.now()
    await this.page.keyboard.press(key)
    const paintedAt = await this.painted('key', patienceMs)
    const pressedAt = await this.firstAfter('key', since)
    return { pressedAt, ms: paintedAt - pressedAt }
  }
}

function within<T>(ms: number, work: Promise<T>, explain: () => Promise<string>) {
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => explain().then((reason) => reject(new Error(reason)), reject), ms)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
