import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Device, type DeviceOptions } from './device.ts'

const MOST_SPARES = 4

/** Starting a browser and compiling the app take longer than many tests do, so browsers are wiped and used again. */
export async function createDevicePool() {
  const folder = await mkdtemp(join(tmpdir(), 'cairn-'))
  const kinds = new Map<Device, string>()
  const spares: Device[] = []

  return {
    async take(options: DeviceOptions) {
      const kind = JSON.stringify(options)
      const at = spares.findIndex((spare) => kinds.get(spare) === kind)
      const [spare] = at < 0 ? [] : spares.splice(at, 1)
      if (spare) return spare

      const device = new Device(await mkdtemp(join(folder, 'd')), options)
      kinds.set(device, kind)
      await device.restart()
      return device
    },
    async giveBack(device: Device) {
      if (await device.wipe().catch(() => false)) spares.push(device)
      else await device.close()
      if (spares.length > MOST_SPARES) await spares.shift()?.close()
    },
    async close() {
      for (const device of kinds.keys()) await device.close()
      await rm(folder, { recursive: true, maxRetries: 5 })
    },
  }
}

export type DevicePool = Awaited<ReturnType<typeof createDevicePool>>
