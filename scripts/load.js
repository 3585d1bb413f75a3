import { buildIfStale } from './build-if-stale.js'
import { installIfNeeded } from './install-if-needed.js'
import { attempt } from './run.js'

installIfNeeded()
buildIfStale()
if (!attempt(process.execPath, ['--import', 'tsx', 'bench/load/run.ts'])) process.exit(1)
