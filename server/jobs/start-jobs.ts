import { mailReader } from '../mail/mail-reader.ts'
import { emailJobs } from '../mail/send-email.ts'
import type { Services } from '../services.ts'
import { turnReaderOn, turnReadersOff } from '../store/log-readers.ts'
import { type JobTiming, startJobRunner } from './job-runner.ts'
import { type LogReader, readerJobs } from './log-reader.ts'
import { pruneLogJob } from './prune-log.ts'

const LOG_READERS: LogReader[] = [mailReader]

/** Turns each reader on or off as the settings say. It has to run before the server takes its first write. */
export async function setUpReaders({ pool, settings }: Pick<Services, 'pool' | 'settings'>) {
  const off = LOG_READERS.filter((reader) => !reader.isOn(settings))
  await turnReadersOff(
    pool,
    off.map(({ name }) => name),
  )
  for (const reader of LOG_READERS) if (!off.includes(reader)) await turnReaderOn(pool, reader.name)
}

/** Starts all of the server's background work. Links in what it sends begin with `origin`. */
export async function startJobs(
  services: Pick<Services, 'pool' | 'settings' | 'log'>,
  origin: string,
  timing?: JobTiming,
) {
  const { pool, settings } = services
  const readers = LOG_READERS.filter((reader) => reader.isOn(settings))
  const kinds = [
    ...readers.flatMap((reader) => readerJobs(pool, reader)),
    ...(await emailJobs(services, origin)),
    pruneLogJob(pool),
  ]
  return startJobRunner(services, kinds, timing)
}
