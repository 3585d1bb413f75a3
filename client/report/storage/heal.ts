import { reportViewSchema } from '#shared/protocol/reports.ts'
import { askServer, isRefusal } from '../ask-server.ts'
import { post, watchOutbox } from './outbox.ts'
import { readSentAnswers, readSentReports, repeatOfAnswer, repeatOfReport } from './sent.ts'

/** The ids that were sent again and that the server has not shown since. This is what prevents a loop. */
const repeated = new Set<string>()

/**
 * Asks the server for a report. What this browser has sent and the server lacks, as after a restore from a backup, goes
 * back into the outbox. The server then decides whether it may return.
 */
export async function fetchAndHeal(token: string) {
  // These are read first, so that nothing that arrives during the request is taken for lost.
  const report = (await readSentReports()).find(({ id }) => id === token)
  const answers = (await readSentAnswers()).filter(({ answerTo }) => answerTo === token)
  const untried = answers.filter(({ id }) => !repeated.has(id))
  const outcome = await askServer(`reports/${token}`, reportViewSchema)
  const { value: view, failure } = outcome

  if (view) {
    repeated.delete(token)
    const shownIds = new Set(view.messages.map(({ id }) => id))
    const lost = untried.filter(({ id, messageId }) => !shownIds.has(messageId) && !repeated.has(id))
    for (const { id } of lost) repeated.add(id)
    if (lost.length > 0) await post(...lost.map(repeatOfAnswer))
  } else if (isRefusal(failure, 'not-found') && report && !report.isErased && !repeated.has(token)) {
    for (const { id } of [report, ...answers]) repeated.add(id)
    await post(await repeatOfReport(report), ...answers.map(repeatOfAnswer))
  }
  return outcome
}

/** Returns a function that checks each conversation of this browser once. A later call goes on where one had to stop. */
export function earlierReportsHealer() {
  const checked = new Set<string>()
  return async () => {
    const reports = (await readSentReports()).filter(({ isErased }) => !isErased)
    const answers = await readSentAnswers()
    for (const token of [...reports.map(({ id }) => id), ...answers.map(({ answerTo }) => answerTo)]) {
      if (checked.has(token)) continue
      checked.add(token)
      const { failure } = await fetchAndHeal(token)
      if (!failure || failure.type === 'refused') continue
      checked.delete(token)
      return
    }
  }
}

/** Learns from the server's reply to each answer whether it has the conversation. */
export function watchAnswers() {
  watchOutbox(({ attempt }) => {
    if (attempt?.item.kind !== 'answer') return
    const { item, view, failure } = attempt
    if (view) for (const id of [item.id, item.token]) repeated.delete(id)
    // On a page that was open during the restore, this can be the first sign of the loss.
    if (isRefusal(failure, 'not-found')) fetchAndHeal(item.token)
  })
}
