import { execFileSync } from 'node:child_process'
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os'
import { basename } from 'node:path'
import type { Run } from '../stage/start-run.ts'

/** What a reader of the table needs to repeat it. */
export function describeRun({ chromium, postgres, sources, files, options }: Run): string {
  const version = /\d+(\.\d+)+/.exec(execFileSync(chromium, ['--version'], { stdio: 'pipe' }).toString())?.[0]
  const comments = sources.reduce((sum, issue) => sum + issue.comments.length, 0) / sources.length
  const origin =
    files.length > 0 ? `from ${files.map((file) => basename(file)).join(' and ')}` : 'of generated text'
  return [
    `${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${machine()}.`,
    `Chromium ${version}, Node ${process.versions.node}, PostgreSQL ${postgres.version}.`,
    `${sources.length.toLocaleString('en')} issues ${origin}, with ${comments.toFixed(1)} comments each, repeated to size.`,
    ...(options.profile ? ['Cairn was unminified and under the profiler, so its figures are too high.'] : []),
  ].join('\n')
}
