// Loaded into Cairn's server. On Linux, getrusage would count the peak of the process that started it too.
import { existsSync, readFileSync } from 'node:fs'

const STATUS = '/proc/self/status'

process.on('exit', () => {
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1]
  console.log(`Peak memory: ${own || process.resourceUsage().maxRSS} KiB`)
})
