import type { MappedArchive } from '../archive/read-archive.ts'
import type { FieldType } from '../model/custom-field.ts'
import type { Priority } from '../model/issue.ts'
import type { LinkType } from '../model/link.ts'
import type { PersonId } from '../model/person.ts'
import type { StatusCategory, Tracker } from '../model/tracker.ts'
import type {
  ColumnMapping,
  CsvFormatId,
  DateOrder,
  Encoding,
  ImportQuestion,
  StatusMapping,
} from './options.ts'
import type { Row, TableFormat } from './table/table.ts'

/** The form in which every reader hands over what it read. People are names, and times are milliseconds. */
export type SourceIssue = {
  /** No other issue in the files has it. Without `traits`, no other of its tool does. One that people use has no `#`. */
  key: string
  traits?: Traits
  /** The repository or project that its number belongs to. */
  project?: string
  url?: string
  number: number
  /** The files give it no number, so `number` only follows their order. */
  unnumbered?: boolean
  title: string
  body: string
  status: StatusCategory
  /** Absent where the tool knows only open and closed. */
  statusName?: string
  /** Nothing tells whether that status is open or closed. */
  isStatusUnknown?: boolean
  priority?: Priority
  author?: string
  assignees: string[]
  labels: SourceLabel[]
  milestone?: SourceMilestone
  dueOn?: string
  parentKey?: string
  links?: { type: LinkType; key: string }[]
  /** By the field's name, spelled as Cairn stores them, except that choices are names. */
  fields?: ReadonlyMap<string, string[]>
  createdAt?: number
  updatedAt?: number
  closedAt?: number
  comments: SourceComment[]
  /** How many comments it has at its source, if the file says so without holding them. */
  commentCount?: number
}

/** What an issue is known by when another site or sheet could have its key. */
export type Traits = {
  /** A tool's own id, a spreadsheet's plain number, or a digest of a row that has neither. */
  kind: 'id' | 'row number' | 'content'
  /** Its key, less the count that sets it apart from others in the files with the same. */
  name: string
  /** Tells it from others of that name, for as long as it is not edited at its source. */
  mark: string
}

/** `key` tells it from the other comments of its issue. */
export type SourceComment = {
  key: string
  author?: string
  body: string
  createdAt?: number
  editedAt?: number
}
export type SourceField = { name: string; type: FieldType }
export type SourceLabel = { name: string; color?: string; description?: string }
type SourceMilestone = { name: string; description?: string; dueAt?: number; closed?: boolean }

export type SourceRecord =
  | { type: 'issue'; issue: SourceIssue }
  | { type: 'row'; headers: string[]; row: Row }
  | { type: 'comment'; issueKey: string; comment: SourceComment; isDescription?: boolean }
  /** The name of someone whom comments know only by their login. */
  | { type: 'person'; login: string; name: string }
  /** Something that is not an issue. `noun` says what it is, such as "pull request". */
  | { type: 'other'; key: string; noun: string }

export type Format = {
  /** Stored with each issue. Formats of one tool share it, so that they agree on which issues are the same. */
  tool: string
  name: string
  /** What stays of a key when its project changes hands. Comments that find no issue by key try this. */
  looseKey?: (key: string) => string
  /** A warning for when the files hold no comments at all. */
  withoutComments?: string
}

export type JsonFormat = Format & {
  /** Whether a file that begins with this object is in the format. */
  recognises: (value: object) => boolean
  /** Throws an `ImportError`, to which the caller adds the place. */
  read: (value: object) => SourceRecord[]
  /** How the rows among its records are read. */
  rows?: TableFormat
}

export type Skipped = { reason: string; count: number }

/** `mapping` is the one in force, so a field's has its type. */
export type ImportColumn = { name: string; samples: string[]; filled: number; mapping: ColumnMapping }
export type ImportStatus = { name: string; count: number; mapping: StatusMapping; isNew: boolean }
/** `count` is how often the name appears, as an author or an assignee. */
export type ImportPerson = { name: string; count: number; memberId: PersonId | null }

/** All that a set of files holds, checked, mapped and ready to be planned. */
export type ImportData = {
  /** Cairn's own export is planned from this. The rest only describes it. */
  archive?: MappedArchive
  /** What to make a new tracker with, where the files say. */
  original?: Pick<Tracker, 'name' | 'statuses'>
  tool: string
  format: string
  /** Which format the CSV files were taken for, if there are any. */
  csvFormat?: CsvFormatId
  /** Set where a file is in a code page, and not in Unicode. */
  encoding?: Encoding
  /** Set where the files have dates such as 01/02/2026. */
  dateOrder?: DateOrder
  /** The project that most of the issues come from. */
  project?: string
  issues: SourceIssue[]
  /** Those that hold something. GitHub's formats have none. */
  columns: ImportColumn[]
  fields: SourceField[]
  statuses: ImportStatus[]
  people: ImportPerson[]
  skipped: Skipped[]
  warnings: string[]
  questions: ImportQuestion[]
  /** Names a limit that this mapping passes. Nothing is written while it is set. */
  overLimit?: string
}
