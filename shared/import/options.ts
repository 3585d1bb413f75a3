import type { FieldType } from '../model/custom-field.ts'
import type { PersonId } from '../model/person.ts'
import type { StatusCategory } from '../model/tracker.ts'

/** What a column can become in an issue, with the words for it. */
export const PROPERTIES = {
  key: 'Number or key',
  title: 'Title',
  body: 'Description',
  status: 'Status',
  state: 'Open or closed',
  priority: 'Priority',
  labels: 'Labels',
  assignees: 'Assignees',
  milestone: 'Milestone',
  due: 'Due date',
  parent: 'Parent',
  author: 'Author',
  created: 'Created',
  updated: 'Updated',
  closed: 'Closed',
  comments: 'Comments',
  blocks: 'Blocks',
  blockedBy: 'Blocked by',
  duplicateOf: 'Duplicate of',
  related: 'Related',
  attachments: 'Links to files',
  url: 'Address',
} as const

export const CSV_FORMATS = {
  jira: 'Jira CSV',
  linear: 'Linear CSV',
  gitlab: 'GitLab CSV',
  bugzilla: 'Bugzilla CSV',
  redmine: 'Redmine CSV',
  spreadsheet: 'Spreadsheet CSV',
} as const

export const DATE_ORDERS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' } as const

/** By the names that `TextDecoder` knows. */
export const ENCODINGS = {
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1253': 'Greek (Windows-1253)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-1257': 'Baltic (Windows-1257)',
  macintosh: 'Western European (Mac)',
  shift_jis: 'Japanese (Shift_JIS)',
  gb18030: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  'euc-kr': 'Korean (Windows-949)',
  'euc-jp': 'Japanese (EUC-JP)',
  'windows-874': 'Thai (Windows-874)',
} as const

export type Property = keyof typeof PROPERTIES
export type CsvFormatId = keyof typeof CSV_FORMATS
export type DateOrder = keyof typeof DATE_ORDERS
export type Encoding = keyof typeof ENCODINGS

/** A field without a type gets the one that its values suggest. */
export type ColumnMapping = { to: Property | 'skip' } | { to: 'field'; type?: FieldType }

/** The tracker's status of that name. If it has none, a new one, of that category. */
export type StatusMapping = { name: string; category: StatusCategory }

/** What someone chose in place of the defaults, keyed by the names that the preview gives. Plain data. */
export type ImportOptions = {
  /** The one option that needs the files read again. A byte-order mark overrules it. */
  encoding?: Encoding
  format?: CsvFormatId
  dateOrder?: DateOrder
  columns?: Record<string, ColumnMapping>
  statuses?: Record<string, StatusMapping>
  /** A member's id, or null to stay a name. */
  people?: Record<string, PersonId | null>
}

type QuestionOn<Option extends keyof ImportOptions> = {
  option: Option
  /** Names the place and the value that can be read in several ways. */
  message: string
  /** `example` is that value as the answer would read it. Until one is given, the preview uses the first. */
  answers: { value: NonNullable<ImportOptions[Option]>; label: string; example: string }[]
}

/** What the files leave open. Nothing can be imported until its option is set. */
export type ImportQuestion = QuestionOn<'encoding'> | QuestionOn<'dateOrder'>
