import type { Queryable } from './database.ts'

/** The queue holds at most one job for each kind and key. */
export type NewJob = { kind: string; key: string; payload?: unknown }

/** `lease` names one run. A server whose lease has passed to another can no longer change the job. */
export type ClaimedJob = { kind: string; key: string; payload: unknown; attempts: number; lease: string }

const STILL_HELD = 'kind = $1 AND key = $2 AND lease = $3'
const holder = ({ kind, key, lease }: ClaimedJob) => [kind, key, lease]

/** A job that is in the queue already is left as it is. */
export async function queueJobs(transaction: Queryable, jobs: NewJob[]) {
  if (jobs.length === 0) return
  await transaction.query(
    `INSERT INTO jobs (kind, key, payload, run_after)
     SELECT *, clock_timestamp() FROM jsonb_to_recordset($1) AS job (kind text, key text, payload jsonb)
     ON CONFLICT DO NOTHING`,
    [JSON.stringify(jobs)],
  )
}

/** How many jobs of a kind to take, and the keys that this server is running already. */
export type Vacancy = { kind: string; count: number; runningKeys: string[] }

/** Takes the jobs that have been due longest, and hides them from other servers until the lease ends. */
export async function claimJobs(database: Queryable, vacancies: Vacancy[], leaseSeconds: number) {
  // The rows are found again by their place on disk. With a join on their keys, PostgreSQL would read the whole queue.
  const { rows } = await database.query<ClaimedJob>(
    `UPDATE jobs SET attempts = attempts + 1, lease = gen_random_uuid(), run_again = false,
       run_after = now() + make_interval(secs => $2)
     WHERE ctid = ANY (ARRAY(
       SELECT due.ctid FROM jsonb_to_recordset($1) AS vacancy (kind text, count integer, "runningKeys" text[]),
       LATERAL (SELECT ctid FROM jobs WHERE kind = vacancy.kind AND run_after <= now() AND key <> ALL ("runningKeys")
                ORDER BY run_after LIMIT vacancy.count FOR UPDATE SKIP LOCKED) AS due))
     RETURNING kind, key, payload, attempts, lease`,
    [JSON.stringify(vacancies), leaseSeconds],
  )
  return rows
}

export async function renewLease(database: Queryable, job: ClaimedJob, seconds: number) {
  await database.query(`UPDATE jobs SET run_after = now() + make_interval(secs => $4) WHERE ${STILL_HELD}`, [
    ...holder(job),
    seconds,
  ])
}

/** Ends the lease, and leaves the job in the queue with that many failed attempts behind it. */
export async function rescheduleJob(database: Queryable, job: ClaimedJob, seconds: number, attempts = 0) {
  await database.query(
    `UPDATE jobs SET lease = NULL, run_after = now() + make_interval(secs => $4), attempts = $5 WHERE ${STILL_HELD}`,
    [...holder(job), seconds, attempts],
  )
}

/** Removes the job, unless more work came in for it while it ran. */
export async function finishJob(database: Queryable, job: ClaimedJob) {
  const { rowCount } = await database.query(
    `DELETE FROM jobs WHERE ${STILL_HELD} AND NOT run_again`,
    holder(job),
  )
  if (rowCount === 0) await rescheduleJob(database, job, 0)
}

/** Drops the jobs that send something, whose kinds begin with `send-`. Returns how many were emails. */
export async function dropSendingJobs(transaction: Queryable): Promise<number> {
  const { rows } = await transaction.query(
    `WITH dropped AS (DELETE FROM jobs WHERE kind LIKE 'send-%' RETURNING kind)
     SELECT count(*)::integer AS emails FROM dropped WHERE kind LIKE 'send-email%'`,
  )
  return rows[0].emails
}
