import pg from 'pg'

/** SQLSTATE classes: bad data, a broken constraint, a limit of PostgreSQL's own, and its internal errors. */
const REJECTED_STATE = /^(22|23|54|XX000)/

/** Whether the data that was to be stored is at fault, so that other data may well be accepted. */
export const isRejectedData = (error: unknown) =>
  error instanceof RangeError || (error instanceof pg.DatabaseError && REJECTED_STATE.test(error.code ?? ''))

/** Node throws a `RangeError` for a string that is too long. */
export const isTooLarge = (error: unknown) =>
  error instanceof RangeError || (error instanceof pg.DatabaseError && /^54/.test(error.code ?? ''))
