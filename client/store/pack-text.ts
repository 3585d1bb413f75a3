import type { Priority } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'

/** `revision` changes whenever the row does, even in a part that the summary leaves out. */
export type PackedSummary = Summary & { revision: number }

/** A place in the pack's list of the ids and names that its issues share. */
type Word = number

type Line = [
  id: string,
  number: number,
  revision: number,
  title: string,
  status: Word,
  priority: Word,
  author: Word,
  milestone: Word | null,
  labels: Word[],
  assignees: Word[],
  commenters: Word[],
  mentions: Word[],
  commentCount: number,
  createdAt: number,
  updatedAt: number,
  closedAt: number | null,
  deletedAt: number | null,
  rare?: Partial<Summary>,
]

const NONE: string[] = []

/** A third the size of plain JSON. Its summaries share their strings when read, which makes filters faster too. */
export function writePackText(summaries: PackedSummary[]): string {
  const words = new Map<string, Word>()
  const word = (text: string) => words.get(text) ?? words.set(text, words.size).size - 1
  const lines = summaries.map((summary): Line => {
    const { id, number, revision, title, statusId, priority, author, milestoneId, ...more } = summary
    const { labelIds, assignees, commenters, mentions, commentCount, ...times } = more
    const { createdAt, updatedAt, closedAt, deletedAt, ...rare } = times
    const line: Line = [
      id,
      number,
      revision,
      title,
      word(statusId),
      word(priority),
      word(author),
      milestoneId === null ? null : word(milestoneId),
      labelIds.map(word),
      assignees.map(word),
      commenters.map(word),
      mentions.map(word),
      commentCount,
      createdAt,
      updatedAt,
      closedAt,
      deletedAt,
    ]
    if (Object.values(rare).some((value) => value !== undefined)) line.push(rare)
    return line
  })
  return JSON.stringify([[...words.keys()], lines])
}

/** Every summary gets every member, since code that sees objects of one shape runs several times faster. */
export function readPackText(text: string): PackedSummary[] {
  const [words, lines] = JSON.parse(text) as [string[], Line[]]
  const word = (place: Word) => words[place] as string
  const list = (places: Word[]) => (places.length === 0 ? NONE : places.map(word))
  return lines.map((line): PackedSummary & Record<keyof Summary, unknown> => {
    const rare = line[17]
    return {
      id: line[0],
      number: line[1],
      revision: line[2],
      title: line[3],
      statusId: word(line[4]),
      priority: word(line[5]) as Priority,
      author: word(line[6]),
      milestoneId: line[7] === null ? null : word(line[7]),
      labelIds: list(line[8]),
      assignees: list(line[9]),
      commenters: list(line[10]),
      mentions: list(line[11]),
      commentCount: line[12],
      createdAt: line[13],
      updatedAt: line[14],
      closedAt: line[15],
      deletedAt: line[16],
      parentId: rare?.parentId,
      links: rare?.links,
      fields: rare?.fields,
      rank: rare?.rank,
      key: rare?.key,
      conflictAuthors: rare?.conflictAuthors,
      inTriage: rare?.inTriage,
      news: rare?.news,
      unsynced: rare?.unsynced,
      provisional: rare?.provisional,
      dueAt: rare?.dueAt,
      references: rare?.references,
    }
  })
}
