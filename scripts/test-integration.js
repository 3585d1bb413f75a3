import { installIfNeeded } from './install-if-needed.js'
import { run } from './run.js'

installIfNeeded()
run('npx', ['vitest', 'run', '--project=integration', '--passWithNoTests'])

// Before the browser tests, so that a first build does not slow those that run beside it.
const { buildReleased } = await import('./build-released.js')
try {
  buildReleased()
} catch {
  // The tests that need the build fail with this same error, and the others still run.
}
run('npx', ['playwright', 'test', '--project=integration'])
