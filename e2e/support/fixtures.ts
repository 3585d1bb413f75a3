import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { Device, type DeviceOptions } from './device.ts'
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

export const test = base.extend<Fixtures, { spareServers: TestServer[] }>({
  settings: [{}, { option: true }],

  spareServers: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const servers: TestServer[] = []
      await use(servers)
      await servers.pop()?.dispose()
    },
    { scope: 'worker' },
  ],

  async server({ settings, spareServers }, use, testInfo) {
    const spare = Object.keys(settings).length === 0 ? spareServers.pop() : undefined
    const server = spare ?? (await createTestServer(settings))
    try {
      await (spare ? forgetUsers(server) : server.start())
      await use(server)
    } finally {
      const hasFailed = testInfo.status !== testInfo.expectedStatus
      if (hasFailed) await testInfo.attach('server', { body: server.output() })
      if (!hasFailed && server.isReusable()) spareServers.push(server)
      else await server.dispose()
    }
  },

  async device({ server }, use, testInfo) {
    const folder = await mkdtemp(join(tmpdir(), 'cairn-'))
    const devices: Device[] = []
    await use(async (options) => {
      const device = new Device(await mkdtemp(join(folder, 'd')), { baseURL: server.url, ...options })
      devices.push(device)
      await device.restart()
      return device
    })

    for (const [index, device] of devices.entries()) {
      if (testInfo.status !== testInfo.expectedStatus && device.isRunning) {
        const path = testInfo.outputPath(`device-${index + 1}.png`)
        await device.page.screenshot({ path, timeout: 5000 }).catch(() => {})
      }
      await device.close()
    }
    await rm(folder, { recursive: true, maxRetries: 5 })
    const problems = devices.flatMap((device) => device.problems)
    expect(problems, 'uncaught errors and CSP violations').toEqual([])
  },

  async faultProxy({ server }, use) {
    const proxies: FaultProxy[] = []
    await use(async () => {
      const proxy = await startFaultProxy(server.port)
      proxies.push(proxy)
      return proxy
    })
    await Promise.all(proxies.map((proxy) => proxy.close()))
  },
})
