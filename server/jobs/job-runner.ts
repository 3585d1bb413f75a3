import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Services } from '../services.ts'
import { type ClaimedJob, claimJobs, finishJob, queueJobs, renewLease, rescheduleJob } from '../store/jobs.ts'
import { type JobKind, PermanentFailure } from './job-kind.ts'

const TIMING = {
  pollMs: 1000,
  /** How long the jobs of a server that has died stay hidden from the others. */
  leaseSeconds: 60,
  /** How long stopping waits for running jobs. Requests get as long. */
  drainMs: 8000,
}
const RENEWALS_PER_LEASE = 4
const LONGEST_RETRY_SECONDS = 3600

export type JobRunner = { stop(): Promise<void> }
export type JobTiming = Partial<typeof TIMING>

/**
 * Runs queued jobs of the given kinds until it is stopped. Every server runs one on the same queue. A running job
 * holds a lease, which is renewed for as long as it takes, and no database connection.
 */
export async function startJobRunner(
  { pool, log }: Pick<Services, 'pool' | 'log'>,
  kinds: JobKind[],
  timing: JobTiming = {},
): Promise<JobRunner> {
  const { pollMs, leaseSeconds, drainMs } = { ...TIMING, ...timing }
  const lanes = new Map(kinds.map((kind) => [kind.name, { kind, running: new Map<string, Promise<void>>() }]))
  const abandon = new AbortController()
  setMaxListeners(0, abandon.signal)
  let isStopping = false
  let wakeUp = new AbortController()

  async function startDueJobs() {
    const vacancies = [...lanes.values()]
      .map(({ kind, running }) => ({
        kind: kind.name,
        count: kind.concurrency - running.size,
        runningKeys: [...running.keys()],
      }))
      .filter(({ count }) => count > 0)
    if (vacancies.length === 0) return
    for (const job of await claimJobs(pool, vacancies, leaseSeconds)) {
      const lane = lanes.get(job.kind)
      lane?.running.set(
        job.key,
        runUnderLease(lane.kind, job).finally(() => {
          lane.running.delete(job.key)
          wakeUp.abort()
        }),
      )
    }
  }

  async function runUnderLease(kind: JobKind, job: ClaimedJob) {
    const ended = new AbortController()
    void keepLease(job, ended.signal)
    const record = await attempt(kind, job)
    ended.abort()
    // If the outcome were lost to a short outage of the database, a job that has succeeded would run again.
    while (!(await record().then(() => true, logOutage)) && !abandon.signal.aborted)
      await pause(pollMs, abandon.signal)
  }

  async function keepLease(job: ClaimedJob, ended: AbortSignal) {
    while (await pause((leaseSeconds * 1000) / RENEWALS_PER_LEASE, ended))
      await renewLease(pool, job, leaseSeconds).catch(logOutage)
  }

  /** Runs the job, and returns the write that records how it went. */
  async function attempt(kind: JobKind, job: ClaimedJob): Promise<() => Promise<void>> {
    const { key, payload, attempts } = job
    try {
      const result = await kind.run({ key, payload, signal: abandon.signal })
      const wait = result === 'more' ? 0 : kind.everySeconds
      return () => (wait === undefined ? finishJob(pool, job) : rescheduleJob(pool, job, wait))
    } catch (err) {
      const isFinal = err instanceof PermanentFailure || attempts >= (kind.maxAttempts ?? Infinity)
      log.warn(
        { kind: kind.name, attempts, err },
        isFinal ? 'A job was given up' : 'A job will be tried again',
      )
      const wait = Math.min(2 ** attempts, LONGEST_RETRY_SECONDS)
      return () => (isFinal ? finishJob(pool, job) : rescheduleJob(pool, job, wait, attempts))
    }
  }

  const logOutage = (err: unknown) => log.debug({ err }, 'The job queue cannot be reached')

  async function poll() {
    while (!isStopping) {
      wakeUp = new AbortController()
      await startDueJobs().catch(logOutage)
      await pause(pollMs, wakeUp.signal)
    }
  }

  await queueJobs(
    pool,
    kinds.filter(({ everySeconds }) => everySeconds).map(({ name }) => ({ kind: name, key: 'periodic' })),
  )
  const polling = poll()

  return {
    async stop() {
      isStopping = true
      wakeUp.abort()
      const deadline = setTimeout(() => abandon.abort(), drainMs)
      await polling
      await Promise.all([...lanes.values()].flatMap(({ running }) => [...running.values()]))
      clearTimeout(deadline)
    },
  }
}

/** Resolves to true after the wait, or to false as soon as the signal is aborted. */
const pause = (ms: number, signal: AbortSignal) => sleep(ms, true, { signal }).catch(() => false)
