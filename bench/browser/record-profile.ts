import { mkdir, writeFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import type { Page } from '@playwright/test'

const INTERVAL_MICROSECONDS = 250
const LISTED = 40

type Node = {
  id: number
  children?: number[]
  callFrame: { functionName: string; url: string; lineNumber: number }
}
type Profile = { nodes: Node[]; samples?: number[]; timeDeltas?: number[] }

/** Writes PATH.cpuprofile for DevTools, and PATH.txt with the functions that took longest. */
export async function recordProfile<T>(page: Page, path: string, work: () => Promise<T>): Promise<T> {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS })
  await session.send('Profiler.start')
  const result = await work()
  const { profile } = await session.send('Profiler.stop')
  await mkdir(dirname(path), { recursive: true })
  await writeFile(`${path}.cpuprofile`, JSON.stringify(profile))
  await writeFile(`${path}.txt`, summarise(profile))
  return result
}

function summarise({ nodes, samples = [], timeDeltas = [] }: Profile): string {
  const ownMs = new Map<number, number>()
  for (const [index, id] of samples.entries())
    ownMs.set(id, (ownMs.get(id) ?? 0) + (timeDeltas[index] ?? 0) / 1000)

  const byId = new Map(nodes.map((node) => [node.id, node]))
  const functions = new Map<string, { own: number; total: number }>()
  function visit(node: Node | undefined, callers: string[]): number {
    if (!node) return 0
    const { functionName, url, lineNumber } = node.callFrame
    const name = `${functionName || '(anonymous)'} ${url && `${basename(url)}:${lineNumber + 1}`}`
    const times = functions.get(name) ?? { own: 0, total: 0 }
    functions.set(name, times)
    const own = ownMs.get(node.id) ?? 0
    const total = (node.children ?? []).reduce(
      (sum, id) => sum + visit(byId.get(id), [...callers, name]),
      own,
    )
    times.own += own
    if (!callers.includes(name)) times.total += total
    return total
  }
  visit(nodes[0], [])

  const top = (by: 'own' | 'total') =>
    [...functions]
      .sort((a, b) => b[1][by] - a[1][by])
      .slice(0, LISTED)
      .map(([name, times]) => `${times[by].toFixed(1).padStart(10)}  ${name}\n`)
      .join('')
  return `Milliseconds in the function itself\n${top('own')}\nWith what it calls\n${top('total')}`
}
