import type { IssueContext } from './definition.ts'
import { namedParents } from './describe-operation.ts'
import type { Operation } from './operation.ts'

export type Parentage = { id: string; parentId?: string | null }

/**
 * The parent of each issue that the operations would make a parent, and of each of their ancestors. Finding them
 * validates every operation, so a server passes `pause` to let other requests run in between.
 */
export async function readAncestors(
  operations: Operation[],
  read: (ids: string[]) => Promise<Parentage[]>,
  pause?: () => Promise<void>,
) {
  const named = new Set<string>()
  for (const operation of operations) {
    for (const id of namedParents(operation)) named.add(id)
    if (pause) await pause()
  }
  const parents = new Map<string, ReturnType<IssueContext['parentOf']>>()
  for (let ids = [...named]; ids.length > 0; ) {
    const issues = await read(ids)
    for (const { id, parentId } of issues) parents.set(id, parentId)
    ids = [...new Set(issues.flatMap(({ parentId }) => (parentId && !parents.has(parentId) ? parentId : [])))]
  }
  return parents
}
