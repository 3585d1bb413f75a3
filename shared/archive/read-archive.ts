import { ImportError } from '../import/import-error.ts'
import type { ImportOptions } from '../import/options.ts'
import { type Bytes, unpackBytes } from '../import/unpack-bytes.ts'
import { LIMITS } from '../limits.ts'
import type { Tracker } from '../model/tracker.ts'
import type { DraftLine, EndLine, FileLine, Header, IssueLine, RefusedLine } from './archive-lines.ts'
import { checkIssue, checkSettings, withEarlierTerms } from './check-records.ts'
import { fromBase64, isContentOf } from './file-content.ts'
import { cutShort, damaged, readHeader, readLine, splitLines } from './read-lines.ts'

/** All of an archive but its files' content, which `archivedFiles` reads in a second pass. */
export type Archive = {
  header: Header
  tracker: Tracker
  issues: Map<string, IssueLine & { line: number }>
  refused: RefusedLine[]
  drafts: DraftLine[]
  fileIds: Set<string>
  personal?: EndLine['personal']
}

export type MappedArchive = Archive & { options: ImportOptions }

/** An editor may add a few after the closing line. */
const BLANK_LINES = 1000

/** Reads and checks every line of an unpacked archive. Throws an `ImportError` with the place and the cause. */
export async function readArchive(bytes: Bytes): Promise<Archive> {
  const held: Omit<Archive, 'header' | 'tracker'> = {
    issues: new Map(),
    refused: [],
    drafts: [],
    fileIds: new Set(),
  }
  let header: Header | undefined
  let tracker: Tracker | undefined
  let [lines, chars, hasEnded] = [0, 0, false]

  for await (const { text, number } of splitLines(bytes)) {
    if (hasEnded && !text.trim() && number - lines < BLANK_LINES) continue
    if (hasEnded) throw damaged(number, 'It comes after the closing line. Import one archive at a time.')
    lines = number
    if (!header) {
      header = readHeader(text)
      continue
    }
    const line = readLine(text, number)
    if (line.type !== 'file') chars += text.length
    if (chars > LIMITS.importBytes)
      throw new ImportError(`One import can hold ${LIMITS.importBytes / 2 ** 20} MB, apart from attachments.`)

    if (line.type === 'tracker') tracker = checkSettings(withEarlierTerms(line.tracker, tracker), number)
    else if (line.type === 'issue') held.issues.set(line.issue.id, { ...line, line: number })
    else if (line.type === 'refused') held.refused.push(line)
    else if (line.type === 'draft') held.drafts.push(line)
    else if (line.type === 'file') held.fileIds.add(fileIn(line, number).id)
    else if (line.lines !== number)
      throw damaged(number, `It should be line ${line.lines}, so lines were added or taken out before it.`)
    else {
      hasEnded = true
      held.personal = line.personal
    }
  }

  if (!header || !hasEnded) throw cutShort(lines)
  if (!tracker) throw new ImportError('It has no line with the tracker’s settings.')
  for (const { issue, line } of held.issues.values()) checkIssue(issue, tracker, line)
  return { header, tracker, ...held }
}

/** The files of an archive that `readArchive` has passed, one at a time, from the bytes as they are on disk. */
export async function* archivedFiles(bytes: Bytes) {
  for await (const { text, number } of splitLines(unpackBytes(bytes))) {
    const line = text.includes('"base64"') && readLine(text, number)
    if (line && line.type === 'file') yield fileIn(line, number)
  }
}

function fileIn({ id, name, mediaType, base64 }: FileLine, number: number) {
  const content = fromBase64(base64)
  if (!content || content.length > LIMITS.attachmentBytes || !isContentOf(id, content))
    throw damaged(number, `The content of “${name}” is not what was attached.`)
  return { id, name, type: mediaType, bytes: content.length, content }
}
