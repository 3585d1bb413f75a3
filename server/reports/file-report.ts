import { v5 as derivedId } from 'uuid'
import { fileId } from '#shared/files/file-id.ts'
import { formatBytes } from '#shared/files/format-bytes.ts'
import { imageTypeOf } from '#shared/files/image-type.ts'
import { LIMITS } from '#shared/limits.ts'
import { namedPerson } from '#shared/model/person.ts'
import type { NewReport } from '#shared/protocol/reports.ts'
import { findFullQuota, overQuota } from '../attachments/quotas.ts'
import { sha256 } from '../attachments/sha256.ts'
import { ApiError } from '../http/api-error.ts'
import type { Services } from '../services.ts'
import { type StoredFile, saveAttachment } from '../store/attachments.ts'
import { transaction } from '../store/database.ts'
import { readIssues } from '../store/issues.ts'
import { saveReporter } from '../store/reporters.ts'
import { runAs } from '../sync/run-as.ts'
import { reporterName } from './reporter-name.ts'

const TITLE_CHARS = 90
const GREETING = /^(.{1,30}[,،、]|(hello|hi|hey)\b.{0,12})[ \r]*\n\s*/iu

/** Members see these ids. They come from the token by a hash, which makes repeats harmless and gives nothing away. */
export const idFrom = (token: string, purpose: string) => derivedId(`${token}/${purpose}`, derivedId.URL)

export function readScreenshot(base64: string): StoredFile {
  const content = Buffer.from(base64, 'base64')
  if (content.length > LIMITS.screenshotBytes) {
    throw new ApiError(
      413,
      'too-large',
      `A screenshot can be at most ${LIMITS.screenshotBytes / 2 ** 20} MB.`,
    )
  }
  const type = imageTypeOf(content)
  if (!type) throw new ApiError(400, 'invalid', 'screenshot: Expected a PNG, JPEG, GIF or WebP picture.')
  return { type, content }
}

export function fileReport(
  { pool, settings }: Pick<Services, 'pool' | 'settings'>,
  trackerId: string,
  { token, text, isRepeat, ...sender }: NewReport,
  screenshot?: StoredFile,
) {
  const name = reporterName(sender.name)
  const issueId = idFrom(token, 'issue')
  const id = screenshot ? fileId(idFrom(token, 'screenshot'), sha256(screenshot.content)) : ''
  const attachments = screenshot && [
    {
      id,
      name: `screenshot.${screenshot.type.split('/')[1]}`,
      type: screenshot.type,
      bytes: screenshot.content.length,
    },
  ]
  const args = { title: titleOf(text), body: text, attachments }

  return transaction(
    pool,
    async (client) => {
      await runAs(
        client,
        { id: namedPerson(name), name },
        { name: 'issue.report', trackerId, issueId, args },
        idFrom(token, 'operation'),
        { isRepeat },
      )
      // A late repeat must not bring back the address or picture of a report that has been purged.
      const [issue] = await readIssues(client, trackerId, [issueId])
      if (issue?.purged) return
      await saveReporter(client, { trackerId, issueId, token, email: sender.email ?? null })
      if (!screenshot || !issue?.attachments?.some((file) => file.id === id)) return
      await saveAttachment(client, { trackerId, issueId, id }, screenshot)
      if (await findFullQuota(client, settings, { trackerId }, 0)) {
        const limit = formatBytes(settings.quotas.tracker)
        throw overQuota(
          `The team’s ${limit} of space for files is full. Please send this without the screenshot.`,
        )
      }
    },
    { streamId: trackerId },
  )
}

/** The form asks for no title, so the first line that is no greeting serves, cut at a word. */
function titleOf(text: string): string {
  const characters = [...(text.trim().replace(GREETING, '').split('\n')[0] ?? '').trim()]
  if (characters.length <= TITLE_CHARS) return characters.join('')
  return `${characters
    .slice(0, TITLE_CHARS)
    .join('')
    .replace(/\s+\S{0,20}$/, '')}…`
}
