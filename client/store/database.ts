import { Dexie, type DexieOptions, type Table } from 'dexie'
import type { Doc } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Personal } from '#shared/model/personal.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Operation } from '#shared/operations/operation.ts'
import type { Cursor, Lapse } from '#shared/protocol/wire.ts'

export type Row<D extends Doc = Doc> = {
  streamId: string
  id: string
  /** What the screens show: the server's copy with the pending operations replayed over it. */
  doc: D
  /** The server's copy, kept while operations are pending. Null if the server has none yet. */
  base?: D | null
  /** The version of the server's copy, and the stream's epoch in which it came. */
  version: number
  epoch: number
  /** What came with the server's copy, to hand it back after a restore. Absent where an older Cairn was involved. */
  sealed?: { operationIds: string[]; seal: string }
  /** Null while it has changes that the server has not confirmed. */
  syncedAt: number | null
  /** Its places in the outbox, and perhaps some that have left. Without this, the outbox's index tells. */
  queued?: number[]
  /** When this device last changed it. */
  editedAt?: number
}

export type Stream = {
  id: string
  cursor: Cursor | null
  /** Counts the times that the server's history forked. Versions compare only within one epoch. */
  epoch: number
  /** A new copy is on its way after a fork, and the old one is still here (sync rule 11). */
  healing?: true
  lapse?: Exclude<Lapse['status'], 'forked'>
  /** The highest issue number that this device has seen. */
  lastNumber: number
  /** Counts issue writes. `packs` holds the count at which each pack last changed. */
  revision: number
  packs: Record<number, number>
  /** On the device's own database: the account that this tracker is moving to (sync rule 1). */
  movingTo?: string
  /** On an account's database: how far the device's log has been copied. */
  movedSeq?: number
  /** On a lost tracker: the tracker to which its confirmed work has been added once (sync rule 11). */
  joining?: string
}

/** Summaries of issues with neighbouring numbers as JSON text, which reads many times faster than their rows. */
export type Pack = { streamId: string; bucket: number; format: number; revision: number; json: string }

/** The log holds every operation, written once. Those that are pending also have a small outbox entry. */
export type LogEntry = { seq: number; operation: Operation }

export type OutboxEntry = Pick<Operation, 'id' | 'streamId' | 'targetId'> & {
  seq: number
  /** It is being sent again after a fork, and copies up to this epoch already include it. */
  includedIn?: number
}

/** An operation that was refused, or that depends on the refused one named by `causeId` (sync rule 6). */
export type AttentionEntry = LogEntry & {
  id: string
  causeId: string
  code: string
  message: string
  subject: string
  /** The server holds a receipt for its id, so a retry needs a new one. */
  answered: boolean
}

/** A copy from before a fork that holds something which the server now lacks (sync rule 11). */
export type LostCopy = { key: number; streamId: string; doc: Doc }

export type Renumbered = { issueId: string; from: number; to: number }

/** Something that this device's user should hear about, until they dismiss it. */
export type Notice = {
  id: string
  type: 'conflict' | 'trashed' | 'removed' | 'left' | 'deleted' | 'renumbered' | 'account-deleted'
  trackerId: string
  issueId?: string
  subject: string
  /** The issues whose numbers were taken while the server was without them. */
  renumbered?: Renumbered[]
  /** Drafts that have lost their tracker. */
  texts?: string[]
  /** The texts came from an imported file. The type is `left`, so that a tab with an older Cairn still shows them. */
  imported?: true
}

/** Unsaved text. `draft-key.ts` describes the key. */
export type Draft = { key: string; trackerId: string; savedAt: number; value: unknown }

/** An attachment's content. `type` is the file's own word, and the blob's is one that is safe to open. */
export type StoredFile = {
  trackerId: string
  id: string
  name: string
  type: string
  content: Blob
  savedAt: number
}

/** Where the browser refuses to store a Blob, the row holds its type and bytes. `file-rows.ts` reads and writes both. */
export type FileRow = Omit<StoredFile, 'content'> & { content: Blob | { type: string; bytes: ArrayBuffer } }

/** Ties a stored file to an issue. One that is `settled` needs no sending: it has landed, or was removed. */
export type Upload = Pick<StoredFile, 'trackerId' | 'id' | 'name'> & {
  issueId: string
  bytes: number
  at: number
  state: 'pending' | 'refused' | 'settled'
  /** The server has had it, so it is asked before the file is sent again. */
  landed?: true
  /** Why the last try failed. */
  reason?: string
}

/** By the server's time `at`, every operation below `seq` had been confirmed. */
export type Milepost = { at: number; seq: number }

export class Database extends Dexie {
  declare trackers: Table<Row<Tracker>, string>
  declare personal: Table<Row<Personal>, string>
  declare issues: Table<Row<Issue>, [streamId: string, id: string]>
  declare streams: Table<Stream, string>
  declare packs: Table<Pack, [streamId: string, bucket: number]>
  declare log: Table<LogEntry, number, Pick<LogEntry, 'operation'>>
  declare outbox: Table<OutboxEntry, number>
  declare attention: Table<AttentionEntry, string>
  declare lost: Table<LostCopy, number, Omit<LostCopy, 'key'>>
  declare notices: Table<Notice, string>
  declare drafts: Table<Draft, string>
  declare mileposts: Table<Milepost, number>
  declare files: Table<FileRow, [trackerId: string, id: string]>
  declare uploads: Table<Upload, [trackerId: string, issueId: string, id: string]>

  constructor(name: string, options?: DexieOptions) {
    super(name, { chromeTransactionDurability: 'strict', cache: 'disabled', ...options })
    this.version(1).stores({
      trackers: 'id',
      personal: 'id',
      issues: '[streamId+id]',
      streams: 'id',
      packs: '[streamId+bucket]',
      log: '++seq',
      outbox: 'seq, targetId',
      attention: 'id',
      lost: '++key, doc.id',
      notices: 'id',
      drafts: 'key',
      mileposts: 'at',
    })
    this.version(2).stores({
      files: '[trackerId+id]',
      uploads: '[trackerId+issueId+id], [trackerId+id], state',
    })
  }

  issuesOf(streamId: string, afterId = '') {
    return this.issues.where('[streamId+id]').between([streamId, afterId], [streamId, Dexie.maxKey], false)
  }

  filesOf(trackerId: string) {
    return this.files.where('[trackerId+id]').between([trackerId, Dexie.minKey], [trackerId, Dexie.maxKey])
  }

  uploadsOf(trackerId: string) {
    return this.uploads.where('[trackerId+id]').between([trackerId, Dexie.minKey], [trackerId, Dexie.maxKey])
  }

  uploadsOfFile(trackerId: string, id: string) {
    return this.uploads.where('[trackerId+id]').equals([trackerId, id])
  }

  packsOf(streamId: string) {
    return this.packs.where('[streamId+bucket]').between([streamId, Dexie.minKey], [streamId, Dexie.maxKey])
  }
}

export const serverCopy = <D extends Doc>(row: Row<D> | undefined): D | null =>
  row?.base === undefined ? (row?.doc ?? null) : row.base

export const newStream = (id: string): Stream => ({
  id,
  cursor: null,
  epoch: 0,
  lastNumber: 0,
  revision: 0,
  packs: {},
})
