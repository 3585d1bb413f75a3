import { fold } from '#shared/text/fold.ts'
import { commonLabel, commonWords } from '../data/choose-samples.ts'
import type { DataIssue, Dataset } from '../data/dataset.ts'

const LETTERS = 4

/** What is in the box at first, then each key, with the issues that must be listed at each point. */
export type FilterScript = { start: string; shown: Dataset; keys: { key: string; shown: Dataset }[] }

/** The answers are worked out here from the data, with none of the apps' query code. */
export function filterScripts(data: Dataset): FilterScript[] {
  const [first = '', second = '', third = ''] = commonWords(data, ({ title }) => title)
  const label = commonLabel(data)
  const hasLabel = (issue: DataIssue, test: (name: string) => boolean) =>
    issue.labels.some((name) => test(fold(name)))

  function script(start: string, word: string, answer: (typed: string) => Dataset): FilterScript {
    const keys = [...word.slice(0, LETTERS)].map((key, index) => ({
      key,
      shown: answer(word.slice(0, index + 1)),
    }))
    return { start, shown: answer(''), keys }
  }
  const inTitles = (among: Dataset) => (typed: string) =>
    among.filter(({ title }) => fold(title).includes(typed))
  /** A name that is being typed stands for every label that it begins, unless one is named exactly that. */
  function byLabel(typed: string) {
    if (!typed) return data
    const named = data.filter((issue) => hasLabel(issue, (name) => name === typed))
    return named.length > 0
      ? named
      : data.filter((issue) => hasLabel(issue, (name) => name.startsWith(typed)))
  }

  return [
    script('in:title ', first, inTitles(data)),
    script('is:closed in:title ', second, inTitles(data.filter(({ open }) => !open))),
    ...(label
      ? [
          script('label:', label, byLabel),
          script(`label:${label} in:title `, third, inTitles(byLabel(label))),
        ]
      : []),
  ]
}
