// package.json runs this with `exec`, so that npm's signals reach it and not a shell. Windows has no `exec`.
import { buildIfStale } from './build-if-stale.js'
import { installIfNeeded } from './install-if-needed.js'

installIfNeeded()
buildIfStale()
// In this process, so that a signal meant for the server reaches it.
await import('../dist/server/cli.js')
