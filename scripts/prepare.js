// npm runs this after a plain install, before packing, and in its own clone when it installs from git.
import { buildIfStale } from './build-if-stale.js'
import { installIfNeeded } from './install-if-needed.js'

installIfNeeded()
buildIfStale()
