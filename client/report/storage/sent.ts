import { type SentAnswer, type SentReport, screenshots, sent, type Unsent } from './shelves.ts'

/** The picture is kept apart, because the `sent` shelf is read whole and often. */
const screenshotIdOf = (token: string) => `sent/${token}`

const byAge = (a: { at: number }, b: { at: number }) => a.at - b.at

/** Oldest first. */
export const readSentReports = async () =>
  (await sent.all()).filter((item): item is SentReport => 'token' in item).sort(byAge)

/** Oldest first. */
export const readSentAnswers = async () =>
  (await sent.all()).filter((item): item is SentAnswer => 'answerTo' in item).sort(byAge)

/** Keeps all that is needed to send the report again. */
export async function keepReport({ id, token, text, at, trackerId, details }: Unsent & { kind: 'report' }) {
  const { screenshot, ...sender } = details
  if (screenshot) await screenshots.put({ id: screenshotIdOf(token), picture: screenshot })
  await sent.put({ id, token, text, at, trackerId, sender })
}

export const keepAnswer = ({ id, token, text, at }: Unsent, messageId: string) =>
  sent.put({ id, answerTo: token, messageId, text, at })

/** Leaves only what the page shows of an erased report, so that no later restore can bring it back. */
export async function markErased({ id, token, text, at, trackerId }: SentReport) {
  await sent.put({ id, token, text, at, trackerId, isErased: true })
  await screenshots.remove(screenshotIdOf(token))
  for (const answer of await readSentAnswers()) if (answer.answerTo === token) await sent.remove(answer.id)
}

export async function repeatOfReport({ sender, ...report }: SentReport): Promise<Unsent> {
  const screenshot = (await screenshots.get(screenshotIdOf(report.token)))?.picture
  return { ...report, kind: 'report', details: { ...sender, screenshot }, isRepeat: true }
}

export const repeatOfAnswer = ({ id, answerTo, text, at }: SentAnswer): Unsent => ({
  kind: 'answer',
  id,
  token: answerTo,
  text,
  at,
  isRepeat: true,
})
