import type { Archive } from './read-archive.ts'

/** The ids of the archive's issues that list each file. */
export function fileHolders({ issues }: Archive): Map<string, string[]> {
  const holders = new Map<string, string[]>()
  for (const { issue } of issues.values()) {
    for (const { id } of issue.attachments ?? []) holders.set(id, [...(holders.get(id) ?? []), issue.id])
  }
  return holders
}
