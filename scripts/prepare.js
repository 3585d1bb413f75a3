// npm runs this after a plain install, before packing, and in its own clone when it installs from git.
import { buildIfStale } from './build-if-stale.js'
import { installIfNeeded } from './install-if-needed.js'
import { ROOT } from './run.js'
import { undoGlobalLink } from './undo-global-link.js'

installIfNeeded()
buildIfStale()
undoGlobalLink(ROOT)
