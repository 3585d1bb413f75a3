import { cp, mkdtemp, readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { type BrowserContext, chromium, type Page } from '@playwright/test'
import { onLastingChange } from './on-lasting-change.ts'

type LaunchOptions = NonNullable<Parameters<typeof chromium.launchPersistentContext>[1]>

/** Playwright's own options (`baseURL`, `args`, `viewport`…), and these. */
export type DeviceOptions = LaunchOptions & {
  /** One from `copyProfile`, to start with. */
  profile?: string
  /** It needs what the headless shell lacks, such as installing an app. */
  wholeBrowser?: boolean
}

/** Chromium then reaches for no host of its own accord. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
]
/** Each process that is spared saves a start, and most pages here end before compiling ahead would pay. */
const LEAN = [
  '--in-process-gpu',
  '--disable-software-rasterizer',
  '--enable-features=NetworkServiceInProcess2',
  '--no-zygote',
  '--disable-site-isolation-trials',
  '--js-flags=--single-threaded-gc --min-semi-space-size=32 --no-maglev',
]
/** The address bar's popups take as long to start as the app does. This list replaces Playwright's own. */
const DISABLED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,AimEnabled,LensOverlay,MediaRouter,Translate',
  'OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,SpareRendererForSitePerProcess,RenderDocument',
].join()
const ACTION_MS = 60_000
const CSP_VIOLATION = /Content.Security.Policy/i

/** A Chromium with a profile on disk. `page` and `context` are new after each start, so don't keep them. */
export class Device {
  page!: Page
  context!: BrowserContext
  /** Uncaught errors and CSP violations. Any left here fail the test, so take out those you expect. */
  readonly problems: string[] = []
  readonly #folder: string
  readonly #profile: string
  readonly #options: LaunchOptions
  #isRunning = false
  #isAltered = false

  /** Profiles and the browser's temporary files go in `folder`, which the caller removes. */
  constructor(
    folder: string,
    { profile = join(folder, 'profile'), wholeBrowser, ...options }: DeviceOptions,
  ) {
    this.#folder = folder
    this.#profile = profile
    const executablePath = wholeBrowser ? process.env.CAIRN_CHROMIUM : process.env.CAIRN_HEADLESS_SHELL
    this.#options = { executablePath, reducedMotion: 'reduce', ...options }
  }

  /** A busy headless shell can end before it has written its lasting cookies, so an orderly close keeps them here. */
  get #cookieFile() {
    return join(this.#profile, 'lasting-cookies.json')
  }

  get isRunning() {
    return this.#isRunning
  }

  /** Closes the browser if it is running, and opens it on a blank page. */
  async restart(): Promise<void> {
    await this.close()
    this.context = await chromium.launchPersistentContext(this.#profile, {
      env: { ...process.env, TMPDIR: this.#folder },
      ...this.#options,
      args: [...QUIET, ...LEAN, `--disable-features=${DISABLED_FEATURES}`, ...(this.#options.args ?? [])],
    })
    this.#isRunning = true
    await this.context.addCookies(JSON.parse(await readFile(this.#cookieFile, 'utf8').catch(() => '[]')))
    this.context.on('weberror', (event) => this.problems.push(event.error().stack || event.error().message))
    this.context.on('console', (message) => {
      if (message.type() === 'error' && CSP_VIOLATION.test(message.text())) this.problems.push(message.text())
    })
    this.page = this.context.pages()[0] ?? (await this.context.newPage())
    this.context.setDefaultTimeout(ACTION_MS)
    onLastingChange(this.page, () => (this.#isAltered = true))
  }

  /** Makes it as it was when it first started, for another test. False if that cannot be done. */
  async wipe(): Promise<boolean> {
    const { baseURL, serviceWorkers } = this.#options
    const { page, context } = this
    if (!this.#isRunning || this.#isAltered || page.isClosed() || serviceWorkers !== 'block') return false
    for (const tab of context.pages()) if (tab !== page) await tab.close()
    await page.evaluate('location.origin === "null" || sessionStorage.clear()')
    await page.goto('about:blank')
    await page.mouse.move(0, 0)
    await context.clearCookies()
    const devTools = await context.newCDPSession(page)
    await devTools.send('Storage.clearDataForOrigin', { origin: baseURL ?? '', storageTypes: 'all' })
    await devTools.send('Network.clearBrowserCache')
    await devTools.send('Page.resetNavigationHistory')
    await devTools.detach()
    this.#isAltered = false
    return true
  }

  async close(): Promise<void> {
    if (!this.#isRunning) return
    this.#isRunning = false
    const cookies = await this.context.cookies().catch(() => undefined)
    if (cookies)
      await writeFile(this.#cookieFile, JSON.stringify(cookies.filter(({ expires }) => expires > 0)))
    await this.context.close()
  }

  /** Ends the browser with no chance to save anything. Chromium writes new cookies only every 30 seconds. */
  async kill(): Promise<void> {
    const session = await this.context.browser()?.newBrowserCDPSession()
    const processes = await session?.send('SystemInfo.getProcessInfo')
    const browser = processes?.processInfo.find(({ type }) => type === 'browser')
    if (!browser) throw new Error('Chromium did not tell its process id.')
    const closed = this.context.waitForEvent('close')
    process.kill(browser.id, 'SIGKILL')
    await closed
    await this.close()
  }

  /** Copies the profile as it is on disk, for `device({ profile })`. A running browser is restarted for it. */
  async copyProfile(): Promise<string> {
    const wasRunning = this.#isRunning
    await this.close()
    const copy = await mkdtemp(join(this.#folder, 'copy-'))
    await cp(this.#profile, copy, {
      recursive: true,
      filter: (path) => !basename(path).startsWith('Singleton'),
    })
    if (wasRunning) await this.restart()
    return copy
  }
}
