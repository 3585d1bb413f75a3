import type { Issue } from '#shared/model/issue.ts'
import { findOriginal } from '#shared/move/find-original.ts'

export type Arrival = ReturnType<typeof arrivalOf>

/** Moves and the sample tracker are imports underneath, which is not what their reader would call them. */
export function arrivalOf({ source }: Issue) {
  if (source?.tool === 'sample') return 'sample'
  return findOriginal({ source, body: '' }) ? 'move' : 'import'
}
