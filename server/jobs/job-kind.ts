/** A kind of background work. A job runs at least once, and again if its server dies, so repeating it must be harmless. */
export type JobKind = {
  /** Stored in the queue, so never renamed. If it begins with `send-`, `cairn restore` drops its waiting jobs. */
  name: string
  /** How many of its jobs one server runs at once. Each kind has its own, so a slow kind holds up no other. */
  concurrency: number
  /** Without this, a job that fails is tried again for ever. */
  maxAttempts?: number
  /** Makes it periodic: the runner keeps one job of the kind in the queue, and waits this long between runs. */
  everySeconds?: number
  /** Throws to be tried again later. Returns `'more'` to go on after the jobs that are waiting. */
  run(job: Job): Promise<'more' | undefined>
}

export type Job = {
  key: string
  payload: unknown
  /** Aborted when the server stops and cannot wait any longer. */
  signal: AbortSignal
}

/** Thrown by a job that would only fail again. */
export class PermanentFailure extends Error {}
