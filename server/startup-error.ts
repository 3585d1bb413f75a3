/** A reason not to start that whoever runs Cairn can put right. It is printed as one line, with no stack. */
export class StartupError extends Error {}

/** Node reports a host with several addresses, all refusing, as an `AggregateError` with no message. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

export const hasCode = (error: unknown, code: string) =>
  error instanceof Error && 'code' in error && error.code === code
