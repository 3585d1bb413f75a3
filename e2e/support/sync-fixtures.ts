import { type ApiClient, type ApiTracker, seedTracker, signUpByApi } from './api-client.ts'
import { expectStatus, refocus } from './app-actions.ts'
import type { Device, DeviceOptions } from './device.ts'
import type { FaultProxy } from './fault-proxy.ts'
import { dropRequest } from './faults.ts'
import { test as base } from './fixtures.ts'

type SignedInDevice = Device & {
  proxy: FaultProxy
  /** Opens a page, and waits until the device has synced. */
  open(path: string): Promise<void>
  /** Cuts it off from the API. The app's own files still load. */
  disconnect(): void
  /** Ends every fault, and waits until the device has synced or has this other status. */
  reconnect(status?: string): Promise<void>
}

type Fixtures = {
  /** The account "Ada", on a device with no browser. */
  api: ApiClient
  /** Set it with `test.use({ issueCount })`. */
  issueCount: number
  tracker: ApiTracker
  /** Starts a browser with Ada's session, behind a fault proxy of its own, on a blank page. */
  signedIn(options?: DeviceOptions): Promise<SignedInDevice>
  /** One of those, which has synced and shows the tracker's first issue. */
  a: SignedInDevice
}

export const test = base.extend<Fixtures>({
  issueCount: [3, { option: true }],
  api: async ({ server }, use) => use(await signUpByApi(server.url, 'Ada')),
  tracker: async ({ api, issueCount }, use) => use(await seedTracker(api, issueCount)),

  signedIn: ({ api, device, faultProxy }, use) =>
    use(async (options) => {
      const proxy = await faultProxy()
      // Precaching the whole app takes longer than most of these tests do.
      const started = await device({ baseURL: proxy.url, serviceWorkers: 'block', ...options })
      await started.context.addCookies([api.cookie()])
      return Object.assign(started, {
        proxy,
        async open(path: string) {
          await started.page.goto(path)
          await expectStatus(started.page, 'Synced')
        },
        disconnect() {
          proxy.on('/api', dropRequest)
          proxy.dropConnections('/api')
        },
        async reconnect(status = 'Synced') {
          proxy.heal()
          await refocus(started.page)
          await expectStatus(started.page, status)
        },
      })
    }),

  async a({ signedIn, tracker }, use) {
    const a = await signedIn()
    await a.open(tracker.issuePath(1))
    await use(a)
  },
})
