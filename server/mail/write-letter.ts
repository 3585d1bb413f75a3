import { liveComments } from '#shared/model/issue.ts'
import { personName, roleOf } from '#shared/model/person.ts'
import { joinPath } from '#shared/protocol/invitations.ts'
import { reportPath } from '#shared/protocol/reports.ts'
import { findInvitation } from '../members/find-invitation.ts'
import { readEmail } from '../store/accounts.ts'
import type { Queryable } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { readReporterOf } from '../store/reporters.ts'
import { readRoot, readTracker } from '../store/streams.ts'
import type { Letter } from './letter.ts'

const QUOTED_CHARS = 2000

/** Plain text only, so that what users typed stays text. `path` is where the email's link leads. */
export type Message = { to: string; subject: string; paragraphs: string[]; path: string }

/** Undefined if there is no longer a reason, or a right, to send it. */
export async function writeLetter(database: Queryable, letter: Letter): Promise<Message | undefined> {
  if ('issueId' in letter) return aboutIssue(database, letter)
  const { to, token } = letter
  if (letter.type === 'password-reset') {
    const paragraphs = [
      'Someone asked to reset your Cairn password. If it was not you, do nothing.',
      'This link works for one hour:',
    ]
    return { to, subject: 'Reset your Cairn password', paragraphs, path: `/reset-password/${token}` }
  }

  const invitation = await findInvitation(database, token)
  if (!invitation) return undefined
  const { tracker, createdBy, role, expiresAt } = invitation
  const subject = `${personName(tracker.members, createdBy)} invited you to ${tracker.name}`
  const until = new Date(expiresAt).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })
  const paragraphs = [
    `${subject}, an issue tracker on Cairn, as ${role === 'viewer' ? 'a' : 'an'} ${role}.`,
    `This link works until ${until}:`,
  ]
  return { to, subject, paragraphs, path: joinPath(token) }
}

async function aboutIssue(
  database: Queryable,
  letter: Extract<Letter, { issueId: string }>,
): Promise<Message | undefined> {
  const { trackerId, issueId, commentId } = letter
  const tracker = await readTracker(database, trackerId)
  const [issue] = await readIssues(database, trackerId, [issueId])
  const source = commentId && issue ? liveComments(issue).find(({ id }) => id === commentId) : issue
  if (!tracker || tracker.deletedAt || !issue || issue.deletedAt || !source) return undefined
  const sender = personName(tracker.members, letter.by)

  if (letter.type === 'reply') {
    const reporter = await readReporterOf(database, trackerId, issueId)
    if (!reporter?.email) return undefined
    const paragraphs = [
      `${sender} replied to your report:`,
      quote(source.body),
      'See its status, or answer, at your private link:',
    ]
    return {
      to: reporter.email,
      subject: `A reply to your report to ${tracker.name}`,
      paragraphs,
      path: reportPath(reporter.token),
    }
  }

  const { accountId } = letter
  const [to, personal] = [await readEmail(database, accountId), await readRoot(database, accountId)]
  const isMuted = personal?.kind === 'personal' && personal.follows[issueId] === 'mute'
  if (!to || isMuted || !roleOf(tracker.members, accountId)) return undefined
  const deed = letter.type === 'mention' ? 'mentioned you in' : 'assigned you to'
  return {
    to,
    subject: `[${tracker.name}] ${issue.title} (#${issue.number})`,
    paragraphs: [`${sender} ${deed} #${issue.number}.`, ...(source.body ? [quote(source.body)] : [])],
    path: `/t/${trackerId}/issues/${issue.number}`,
  }
}

const quote = (text: string) =>
  (text.length > QUOTED_CHARS ? `${text.slice(0, QUOTED_CHARS).toWellFormed()}…` : text).replace(/^/gm, '> ')
