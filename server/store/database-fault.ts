import pg from 'pg'

/** Why the database cannot serve a request that may well succeed later. */
export type Fault = 'unreachable' | 'frozen' | 'read-only' | 'out-of-disk' | 'locked'

/** For a fault that the server found out by itself, where PostgreSQL sent no error. */
export class DatabaseFault extends Error {
  readonly fault: Fault

  constructor(fault: Fault) {
    super(`The database is ${fault}.`)
    this.fault = fault
  }
}

const FAULT_BY_STATE: Record<string, Fault> = {
  '25006': 'read-only',
  '53100': 'out-of-disk',
  '55P03': 'locked',
}

/** SQLSTATEs: connection, left idle, sign-in, missing database, deadlock, resources, not ready, shutdown, I/O. */
const OUTAGE_STATE = /^(08|25P0[34]|28|3D|40|53|55|57|58)/
/** What the driver says of a lost connection has no code. */
const OUTAGE_MESSAGE = /Connection terminated|not queryable|trying to connect|after calling end on the pool/

/** Undefined if the error is the request's or the code's, and not the database's. */
export function faultOf(error: unknown): Fault | undefined {
  if (error instanceof DatabaseFault) return error.fault
  if (error instanceof pg.DatabaseError) {
    const { code = '' } = error
    return FAULT_BY_STATE[code] ?? (OUTAGE_STATE.test(code) ? 'unreachable' : undefined)
  }
  if (error instanceof AggregateError) return error.errors.map(faultOf).find(Boolean)
  if (!(error instanceof Error)) return undefined
  const isNetwork = 'syscall' in error && /^(connect|read|write|getaddrinfo)$/.test(String(error.syscall))
  return isNetwork || OUTAGE_MESSAGE.test(error.message) ? 'unreachable' : faultOf(error.cause)
}
