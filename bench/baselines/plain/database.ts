import { Dexie, type Table } from 'dexie'
import type { CommentRecord, IssueRecord } from '../records.ts'

type Change = { seq?: number; number: number; patch: Partial<IssueRecord> }

export const db = new Dexie('plain', { chromeTransactionDurability: 'strict' }) as Dexie & {
  issues: Table<IssueRecord, number>
  comments: Table<CommentRecord, number>
  outbox: Table<Change, number>
}

db.version(1).stores({ issues: 'number, state, *labels', comments: 'id, issue', outbox: '++seq' })
