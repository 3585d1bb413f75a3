// Loaded into Cairn's server. After SIGUSR2 it watches the event loop, and at exit prints its longest delay.
import { monitorEventLoopDelay } from 'node:perf_hooks'

const delays = monitorEventLoopDelay({ resolution: 5 })

process.on('SIGUSR2', () => delays.enable())
process.on('exit', () => console.log(`Longest block: ${delays.max / 1e6} ms`))
