import { installIfNeeded } from './install-if-needed.js'
import { fail, run } from './run.js'

const [seeds = '1-1000'] = process.argv.slice(2)
if (!/^\d+(-\d+)?$/.test(seeds)) fail(`"${seeds}" is neither a seed, such as 7, nor a range, such as 1-1000.`)

installIfNeeded()
run('npx', ['vitest', 'run', '--project=simulation'], { CAIRN_SEEDS: seeds })
