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

/** PostgreSQL's errors carry whole rows in other fields; its data errors and JSON's quote their input. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error }
  const code = 'code' in error ? String(error.code) : undefined
  const quotesInput = error instanceof SyntaxError || code?.startsWith('22')
  return {
    type: error.constructor.name,
    code,
    message: quotesInput ? error.message.replace(/["'].*["']/s, '…') : error.message,
    stack: error.stack?.replace(error.message, '').match(/(?<=^ +at ).+/gm),
    cause: error.cause ? describeError(error.cause) : undefined,
  }
}
