/** Why an operation was not applied. The message is for its author, and never quotes an issue's text. */
export abstract class Problem extends Error {
  abstract readonly status: 'refused' | 'waiting'
  readonly code: string

  constructor(code: string, message: string) {
    super(message)
    this.code = code
  }
}

/** It will never apply as it stands, so it goes to "Needs attention" (sync rule 6). */
export class Refusal extends Problem {
  readonly status = 'refused'
}

/** It may apply later, so it stays pending (sync rules 11 and 14). */
export class Wait extends Problem {
  readonly status = 'waiting'
}

export const missing = (what: string) => new Wait('missing', `Its ${what} has not arrived yet.`)
export const purged = (what: string) => new Refusal('purged', `An owner erased this ${what} for good.`)
