import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { reasonOf } from '#server/startup-error.ts'
import { launchChromium, ORIGIN } from '../browser/launch-chromium.ts'
import { recordProfile } from '../browser/record-profile.ts'
import { Tab } from '../browser/tab.ts'
import type { Baseline, Subject } from '../options.ts'
import type { Figures } from '../report/line.ts'
import type { Site } from './seed-site.ts'
import type { Run } from './start-run.ts'
import { type Server, startServer } from './start-server.ts'

const NAMES = { shell: 'Shell', plain: 'Plain', replicache: 'Replicache' }

type Launch = {
  offline?: boolean
  /** A folder of the site's. Each subject has one of its own name, which is kept. */
  profile?: string
  /** Empties the profile first, and is not signed in. */
  asNewDevice?: boolean
}

/** The servers and browsers of one row at one size. Each row starts its own. */
export class Stage {
  readonly run: Run
  readonly site: Site
  readonly #servers = new Map<Subject, Server>()
  readonly #tabs: Tab[] = []

  constructor(run: Run, site: Site) {
    this.run = run
    this.site = site
  }

  get data() {
    return this.site.data
  }

  get repeats() {
    return this.run.options.repeats
  }

  get databaseUrl() {
    return this.run.postgres.urlOf(this.site.database)
  }

  /** Every issue, open or closed. */
  get listPath() {
    return `/t/${this.site.trackerId}?q=`
  }

  async server(subject: Subject) {
    const server = this.#servers.get(subject) ?? (await startServer(this.run, subject, this.databaseUrl))
    this.#servers.set(subject, server)
    return server
  }

  async launch(subject: Subject, { offline, profile = subject, asNewDevice }: Launch = {}) {
    const folder = join(this.site.folder, profile)
    if (asNewDevice) await rm(folder, { recursive: true, force: true })
    const port = offline ? undefined : (await this.server(subject)).port
    const tab = await Tab.of(await launchChromium(this.run.chromium, folder, port), this.run.probeScript)
    this.#tabs.push(tab)
    if (subject === 'cairn' && !asNewDevice) {
      await tab.context.addCookies([{ ...this.site.cookie, url: ORIGIN, expires: -1 }])
    }
    return tab
  }

  /** Nothing, if the baseline is left out or fails: Cairn's own figures still count. */
  async baseline(name: Baseline, measure: () => Promise<number[]>): Promise<Figures | undefined> {
    if (!this.site.subjects.has(name)) return undefined
    try {
      return { name: NAMES[name], samples: await measure() }
    } catch (error) {
      this.site.subjects.delete(name)
      this.run.failures.push(`${NAMES[name]} at ${this.data.length}: ${reasonOf(error)}`)
      return undefined
    }
  }

  profiled<T>(name: string, tab: Tab, work: () => Promise<T>): Promise<T> {
    const { profile } = this.run.options
    return profile ? recordProfile(tab.page, join(profile, `${name}-${this.data.length}`), work) : work()
  }

  async close() {
    for (const tab of this.#tabs) await tab.close()
    for (const server of this.#servers.values()) await server.stop()
  }
}
