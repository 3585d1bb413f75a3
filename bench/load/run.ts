// The load run of docs/scaling.md.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { reasonOf } from '#server/startup-error.ts'
import { percentile } from '../report/percentile.ts'
import { Tally } from './tally.ts'
import { startTeam, type Team } from './team.ts'
import { withServers } from './with-servers.ts'

const TRACKERS = 50
const DEVICES_EACH = 10
const WORK_MS = 50_000
/** A device works this often on average, at random moments. */
const PAUSE_MS = 10_000
const DEADLINE_MS = 5 * 60_000

const tally = new Tally()
const teams: Team[] = []

async function run(url: string, killOne: () => Promise<unknown>) {
  console.log(`Signing in ${TRACKERS * DEVICES_EACH} devices on ${TRACKERS} trackers…`)
  while (teams.length < TRACKERS) teams.push(await startTeam(url, DEVICES_EACH, tally))
  const members = teams.flatMap((team) => team.members)
  await Promise.all(members.map(({ device }) => device.sync()))

  console.log(`Working for ${WORK_MS / 1000} seconds, and killing one of the two servers halfway…`)
  const start = performance.now()
  const plan = members.flatMap(({ work }) =>
    Array.from({ length: WORK_MS / PAUSE_MS }, () => sleep(Math.random() * WORK_MS).then(work)),
  )
  await Promise.all([...plan, sleep(WORK_MS / 2).then(killOne)])
  while (!members.every(({ device }) => device.isIdle)) await sleep(10)
  const seconds = (performance.now() - start) / 1000
  const requests = tally.times.push.length + tally.times.pull.length

  await Promise.all(members.map(({ device }) => device.sync()))
  const audits = await Promise.all(teams.map((team) => team.audit()))
  const sum = (key: keyof (typeof audits)[number]) => audits.reduce((total, audit) => total + audit[key], 0)
  console.table({
    Operations: sum('made'),
    'Operations a second': Math.round(sum('made') / seconds),
    'Requests a second': Math.round(requests / seconds),
    'Push, median and p95': spread(tally.times.push),
    'Pull, median and p95': spread(tally.times.pull),
    'Edit to another device, median and p95': spread(tally.times.arrival),
    'Requests that failed and were repeated': tally.failures,
    'Operations lost': sum('lost'),
    'Operations applied twice': sum('doubled'),
    'Devices that differ from a fresh pull': sum('differing'),
  })
  if (sum('lost') + sum('doubled') + sum('differing') > 0)
    throw new Error('The last three figures must be 0.')
}

const spread = (times: number[]) =>
  [50, 95].map((percent) => `${percentile(times, percent).toFixed(1)} ms`).join(', ')

const cutShort = Promise.race([
  once(process, 'SIGINT').then(() => 'It was interrupted.'),
  sleep(DEADLINE_MS, `It did not end within ${DEADLINE_MS / 60_000} minutes.`),
])
const failure = await withServers(process.env.DATABASE_URL, ({ url, killOne }) =>
  Promise.race([run(url, killOne), cutShort]).finally(() => {
    for (const team of teams) team.close()
  }),
).catch(reasonOf)
if (failure) console.error(`cairn: The load run failed. ${failure}`)
process.exit(failure ? 1 : 0)
