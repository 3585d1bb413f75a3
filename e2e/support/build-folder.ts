import { resolve } from 'node:path'
import { DIST } from '../../scripts/build-if-stale.js'

/** The production build under test. Set CAIRN_TEST_BUILD to a folder to leave dist/ alone. */
export const BUILD = resolve(process.env.CAIRN_TEST_BUILD || DIST)
