import type { IssueContext } from './definition.ts'
import { namedParents } from './describe-operation.ts'
import type { Operation } from './operation.ts'

export type Parentage = { id: string; parentId?: string | null }

/** The parent of each issue that the operations would make a parent, and of each of their ancestors. */
export async function readAncestors(operations: Operation[], read: (ids: string[]) => Promise<Parentage[]>) {
  const parents = new Map<string, ReturnType<IssueContext['parentOf']>>()
  for (let ids = [...new Set(operations.flatMap(namedParents))]; ids.length > 0; ) {
    const issues = await read(ids)
    for (const { id, parentId } of issues) parents.set(id, parentId)
    ids = [...new Set(issues.flatMap(({ parentId }) => (parentId && !parents.has(parentId) ? parentId : [])))]
  }
  return parents
}
