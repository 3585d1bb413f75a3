import { installIfNeeded } from './install-if-needed.js'
import { run } from './run.js'

installIfNeeded()
run('npx', ['vitest', 'run', '--project=integration', '--passWithNoTests'])
run('npx', ['playwright', 'test', '--project=integration'])
