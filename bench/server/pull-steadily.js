// A worker thread, so that the work of making a load does not count as the server's delay.
// It repeats one pull, and answers each message with the times and refusals since the last.
import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { parentPort, workerData } from 'node:worker_threads'

const PAUSE_MS = 10
const { url, headers, body } = workerData
const agent = new Agent({ keepAlive: true })

async function isAnswered() {
  const [response] = await once(request(url, { method: 'POST', headers, agent }).end(body), 'response')
  await once(response.resume(), 'end')
  return response.statusCode === 200
}

let tally = { times: [], refused: 0 }
let isAsked = false
parentPort.on('message', () => {
  isAsked = true
})

for (;;) {
  const start = performance.now()
  if (!(await isAnswered().catch(() => false))) tally.refused++
  tally.times.push(performance.now() - start)
  // Only between pulls, so that one which a load has held up is counted with that load.
  if (isAsked) {
    parentPort.postMessage(tally)
    tally = { times: [], refused: 0 }
    isAsked = false
  }
  await sleep(PAUSE_MS)
}
