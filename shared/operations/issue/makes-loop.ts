import type { IssueContext } from '../definition.ts'

/** A parent that has not arrived ends the walk. If it comes later, the loop is found from its side. */
export function makesLoop(parentId: string, { targetId, parentOf }: IssueContext): boolean {
  const seen = new Set<string>()
  for (let id: string | null | undefined = parentId; id && !seen.has(id); id = parentOf(id)) {
    if (id === targetId) return true
    seen.add(id)
  }
  return false
}
