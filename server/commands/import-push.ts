import { createHash, randomUUID } from 'node:crypto'
import { parse } from 'node:path'
import { importPersonal } from '#shared/archive/import-personal.ts'
import { counted } from '#shared/import/counted.ts'
import { deriveId } from '#shared/import/derive-id.ts'
import { NEW_TRACKER } from '#shared/import/map-import.ts'
import { heldIssue } from '#shared/import/place-issues.ts'
import { planImport } from '#shared/import/plan-import.ts'
import { previewImport } from '#shared/import/preview-import.ts'
import type { Reading } from '#shared/import/read-import.ts'
import type { Bytes } from '#shared/import/unpack-bytes.ts'
import { LIMITS } from '#shared/limits.ts'
import { UUID_PATTERN } from '#shared/model/fields.ts'
import { roleOf } from '#shared/model/person.ts'
import { sameName } from '#shared/model/term.ts'
import { defaultStatuses, type Tracker } from '#shared/model/tracker.ts'
import { personalIntents } from '#shared/recovery/tracker-personal.ts'
import { StartupError } from '../startup-error.ts'
import { pushFiles } from './import-files.ts'
import { applyFlags, type ImportFlags } from './import-flags.ts'
import { countsOf, notesOf } from './import-summary.ts'
import type { Terminal } from './import-terminal.ts'
import { pullPersonal } from './pull-personal.ts'
import type { Remote } from './remote.ts'

/** Sends the operations that the app would commit. What the tracker already holds is left out, so a rerun resumes. */
export async function pushImport(
  reading: Reading,
  flags: ImportFlags,
  remote: Remote,
  terminal: Terminal,
  reread: Bytes,
) {
  const { tracker, held } = flags.tracker
    ? await namedTracker(remote, flags.tracker)
    : await ownTracker(remote, reading, flags, terminal)
  const data = applyFlags(reading, flags, tracker)
  const preview = previewImport(data, tracker.id, held)
  const url = `${remote.origin}/t/${tracker.id}`
  for (const line of [countsOf(preview), ...notesOf(preview)]) terminal.err(line)

  let addedComments = 0
  try {
    for (const { intents, done } of planImport(data, tracker, held, Date.now())) {
      await remote.push(intents)
      for (const { args } of intents) addedComments += 'comments' in args ? (args.comments?.length ?? 0) : 0
      terminal.progress(`Sent ${done.toLocaleString('en')} of ${counted(preview.issues, 'issue')}`)
    }
    if (data.archive?.personal) {
      const carried = importPersonal(data.archive, tracker, remote.account.id)
      await remote.push(personalIntents(carried, tracker.id, await pullPersonal(remote)))
    }
    if (data.archive) await pushFiles(data.archive, reread, { remote, trackerId: tracker.id, terminal })
  } catch (error) {
    throw error instanceof StartupError
      ? new StartupError(`${error.message} Run the same command again to resume.`)
      : error
  }

  const { format, skipped, warnings } = preview
  const added = preview.issues - preview.present
  terminal.err(
    `Added ${counted(added, 'issue')} and ${counted(addedComments, 'comment')} to “${tracker.name}”.`,
  )
  await terminal.out(
    `${flags.json ? JSON.stringify({ format, trackerId: tracker.id, url, added, addedComments, skipped, warnings }) : url}\n`,
  )
}

async function copyOf(remote: Remote, trackerId: string) {
  const held = new Map<string, ReturnType<typeof heldIssue>[1]>()
  let tracker: Tracker | undefined
  for await (const page of remote.pull(trackerId)) {
    if (page.status !== 'page') return { lapse: page.status }
    if (page.root?.doc.kind === 'tracker') tracker = page.root.doc
    for (const { doc } of page.issues) held.set(...heldIssue(doc))
  }
  return { copy: tracker && { tracker, held } }
}

async function namedTracker(remote: Remote, named: string) {
  const id = new RegExp(UUID_PATTERN).exec(named.toLowerCase())?.[0]
  const { copy } = id ? await copyOf(remote, id) : {}
  if (!copy) throw new StartupError(`--tracker: this key’s account has no tracker with the id “${named}”.`)
  const { name, deletedAt, members } = copy.tracker
  if (deletedAt) throw new StartupError(`“${name}” is in the trash. Restore it first.`)
  if (roleOf(members, remote.account.id) !== 'owner')
    throw new StartupError(`Only an owner of “${name}” can import into it.`)
  return copy
}

/** A new tracker's id comes from its name and its issues, which is how the same command finds it again. */
async function ownTracker(remote: Remote, reading: Reading, flags: ImportFlags, terminal: Terminal) {
  const data = applyFlags(reading, flags, { ...NEW_TRACKER, members: [{ ...remote.account, role: 'owner' }] })
  if (data.issues.length === 0 && !data.archive)
    throw new StartupError('The files hold no issues, so no tracker was made.')
  const names = [
    flags.name,
    data.original?.name,
    data.project?.split('/').at(-1),
    parse(reading.files[0]?.name ?? '').name,
  ]
  const name =
    names
      .find((each) => each?.trim())
      ?.trim()
      .slice(0, LIMITS.nameChars) ?? 'Imported issues'
  const keys = createHash('sha256')
  const known = data.issues.map(({ key, traits }) => (traits ? `${traits.name}\n${traits.mark}` : key))
  for (const key of known.sort()) keys.update(`${key}\n`)

  for (let id = deriveId(remote.account.id, data.tool, name, keys.digest('hex')); ; id = deriveId(id)) {
    const { copy, lapse } = await copyOf(remote, id)
    if (copy && !copy.tracker.deletedAt) return copy
    if (lapse !== 'unknown') continue
    const namesake = (await remote.trackers()).find((tracker) => sameName(tracker.name, name))
    if (namesake) {
      terminal.err(
        `Warning: You already have a tracker named “${name}”, and these files make another. To add what is new to that one, run the command with --tracker ${namesake.id}${flags.name ? ' in place of --name' : ''}.`,
      )
    }
    await remote.push([
      {
        name: 'tracker.create',
        trackerId: id,
        args: { name, statuses: data.original?.statuses ?? defaultStatuses(randomUUID) },
      },
    ])
    return namedTracker(remote, id)
  }
}
