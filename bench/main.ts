import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { reasonOf } from '#server/startup-error.ts'
import { readOptions } from './options.ts'
import { describeRun } from './report/describe-run.ts'
import type { Line } from './report/line.ts'
import { cellsOf, markdownTable } from './report/markdown-table.ts'
import { ROWS } from './rows/all-rows.ts'
import { sizesOf } from './rows/row.ts'
import { closeCurrentStage, measureRow } from './stage/measure-row.ts'
import { seedSite } from './stage/seed-site.ts'
import { type Run, startRun } from './stage/start-run.ts'

const options = readOptions(ROWS.map(({ name }) => name))
const measured = new Map(
  ROWS.filter(({ name }) => options.only.includes(name)).map((row) => [row, [] as Line[]]),
)
const folder = options.keep ?? (await mkdtemp(join(tmpdir(), 'cairn-bench-')))

let isInterrupted = false
const interrupted = new Promise<void>((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve)
}).then(() => {
  isInterrupted = true
})

/** Progress goes to standard error, so that standard output is only the table. */
async function measureAll(run: Run) {
  for (const size of options.sizes) {
    const due = [...measured].filter(([row]) => sizesOf(row, options.sizes).includes(size))
    if (due.length === 0) continue
    const site = await seedSite(run, size)
    for (const [row, lines] of due) {
      if (isInterrupted) return
      console.error(`[${Math.round(process.uptime())} s] ${row.name} at ${size.toLocaleString('en')}`)
      try {
        const added = await measureRow(run, site, row)
        for (const line of added) console.error(`    ${cellsOf(line, lines).filter(Boolean).join(' | ')}`)
        lines.push(...added)
      } catch (error) {
        console.error(`    ${reasonOf(error)}`)
        run.failures.push(`${row.name} at ${size}: ${reasonOf(error)}`)
      }
    }
  }
}

let run: Run | undefined
try {
  run = await startRun(options, folder)
  await Promise.race([measureAll(run), interrupted])
} catch (error) {
  console.error(`cairn: ${reasonOf(error)}`)
  process.exitCode = 1
}

if (run) {
  console.log(`\n${markdownTable([...measured.values()].flat())}\n\n${describeRun(run)}`)
  for (const failure of run.failures) console.log(`\nNot measured: ${failure}`)
  if (run.failures.length > 0 || isInterrupted) process.exitCode = 1
  await closeCurrentStage()
  await run.postgres.stop()
}
if (!options.keep) await rm(folder, { recursive: true, force: true, maxRetries: 3 })
process.exit()
