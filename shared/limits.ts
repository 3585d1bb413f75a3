const MB = 1024 * 1024

/** Both sides enforce these. Characters are counted as UTF-16 code units. */
export const LIMITS = {
  nameChars: 200,
  titleChars: 1024,
  textChars: 500_000,
  fieldChars: 1024,
  /** An issue with its comments and history, or a tracker's settings, as JSON. */
  recordChars: 25_000_000,
  attachmentBytes: 25 * MB,
  screenshotBytes: 5 * MB,
  reportChars: 10_000,
  pushBytes: 8 * MB,
  /** The highest that can be asked for. */
  issueNumber: 1_000_000_000,
  pushOperations: 1000,
  /** Strings, numbers, arrays and objects in the JSON of one sync request. */
  pushValues: 150_000,
  healCopies: 1000,
  pullChars: 2 * MB,
  importBytes: 500 * MB,
  queryChars: 2000,
  queryDepth: 20,
} as const
