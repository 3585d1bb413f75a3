import { installIfNeeded } from './install-if-needed.js'
import { attempt } from './run.js'

installIfNeeded()
if (!attempt(process.execPath, ['--import', 'tsx', 'bench/main.ts', ...process.argv.slice(2)]))
  process.exit(1)
