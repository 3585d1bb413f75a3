import { emailJobs } from '../mail/send-email.ts'
import type { Services } from '../services.ts'
import { type JobTiming, startJobRunner } from './job-runner.ts'

/** Starts all of the server's background work. Links in what it sends begin with `origin`. */
export async function startJobs(services: Omit<Services, 'changes'>, origin: string, timing?: JobTiming) {
  return startJobRunner(services, await emailJobs(services, origin), timing)
}
