import { buildIfStale } from './build-if-stale.js'
import { installIfNeeded } from './install-if-needed.js'

installIfNeeded()
buildIfStale()
// In this process, so that a signal meant for the server reaches it.
await import('../dist/server/cli.js')
