import { test as base, expect } from '@playwright/test'
import type { Device, DeviceOptions } from './device.ts'
import { createDevicePool, type DevicePool } from './device-pool.ts'
import { type FaultProxy, startFaultProxy } from './fault-proxy.ts'
import { forgetUsers } from './server-database.ts'
import { createTestServer, type TestServer } from './test-server.ts'

type Fixtures = {
  /** The server's environment variables. Set them with `test.use({ settings })`. */
  settings: Record<string, string>
  server: TestServer
  /** Starts a browser of its own, on a blank page, whose `baseURL` is the server's unless given. */
  device(options?: DeviceOptions): Promise<Device>
  /** Starts a fault proxy in front of the server. Reach it with `device({ baseURL: proxy.url })`. */
  faultProxy(): Promise<FaultProxy>
}

/** What a worker's tests hand on to each other. A test that fails ends its worker, and these with it. */
type Spares = { servers: TestServer[]; proxies: FaultProxy[]; devices: DevicePool }

export const test = base.extend<Fixtures, { spares: Spares }>({
  settings: [{}, { option: true }],

  spares: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const spares: Spares = { servers: [], proxies: [], devices: await createDevicePool() }
      await use(spares)
      await spares.devices.close()
      for (const proxy of spares.proxies) await proxy.close()
      await spares.servers.pop()?.dispose()
    },
    { scope: 'worker' },
  ],

  async server({ settings, spares }, use, testInfo) {
    const spare = Object.keys(settings).length === 0 ? spares.servers.pop() : undefined
    const server = spare ?? (await createTestServer(settings))
    try {
      await (spare ? forgetUsers(server) : server.start())
      await use(server)
    } finally {
      const hasFailed = testInfo.status !== testInfo.expectedStatus
      if (hasFailed) await testInfo.attach('server', { body: server.output() })
      if (!hasFailed && server.isReusable()) spares.servers.push(server)
      else await server.dispose()
    }
  },

  // It names the proxies so that they outlast the browsers behind them.
  async device({ server, spares, faultProxy: _ }, use, testInfo) {
    const devices: Device[] = []
    await use(async (options) => {
      const device = await spares.devices.take({ baseURL: server.url, ...options })
      devices.push(device)
      return device
    })

    for (const [index, device] of devices.entries()) {
      if (testInfo.status !== testInfo.expectedStatus && device.isRunning) {
        const path = testInfo.outputPath(`device-${index + 1}.png`)
        await device.page.screenshot({ path, timeout: 5000 }).catch(() => {})
      }
    }
    await Promise.all(devices.map(spares.devices.giveBack))
    const problems = devices.flatMap((device) => device.problems.splice(0))
    expect(problems, 'uncaught errors and CSP violations').toEqual([])
  },

  async faultProxy({ server, spares }, use) {
    const proxies: FaultProxy[] = []
    await use(async () => {
      const proxy = spares.proxies.shift() ?? (await startFaultProxy())
      proxy.startOver(server.port)
      proxies.push(proxy)
      return proxy
    })
    for (const proxy of proxies) proxy.dropConnections()
    spares.proxies.unshift(...proxies.filter((proxy) => proxy.isOpen()))
  },
})
