import { type DestinationStream, type Logger, pino } from 'pino'

export type Log = Logger

/** Writes JSON lines. Pass errors as `err`, so that they are stripped of what people wrote. */
export function createLog(level: string, destination?: DestinationStream): Log {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
      hooks: {
        // Given no message, pino would use the error's own, unstripped.
        logMethod(args, write) {
          const isBare = args.length === 1 && typeof args[0] === 'object'
          write.apply(this, isBare ? [args[0], ''] : args)
        },
      },
    },
    destination,
  )
}

/** PostgreSQL's codes for errors that quote only the name of a constraint, role, database, table or column. */
const QUOTES_NAMES = /^(23|28|3D|42[7P])/
const QUOTED = /["'`].*["'`]|(?<=regular expression: )\/.*\//s

/** PostgreSQL's errors carry whole rows in other fields, and any message may quote the input that it failed on. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error }
  const code = 'code' in error ? String(error.code) : undefined
  return {
    type: error.constructor.name,
    code,
    message: QUOTES_NAMES.test(code ?? '') ? error.message : error.message.replace(QUOTED, '…'),
    stack: error.stack?.replace(error.message, '').match(/(?<=^ +at ).+/gm),
    cause: error.cause ? describeError(error.cause) : undefined,
  }
}
