import { seededRandom } from './seeded-random.ts'
import type { SourceIssue } from './source-issue.ts'

const ISSUES = 5000
const WORDS = 8000

/** Made-up words in texts of a real tracker's lengths. A few words are common and most are rare, as in prose. */
export function generateSources(): SourceIssue[] {
  const below = seededRandom()
  const some = <T>(least: number, most: number, make: () => T) =>
    Array.from({ length: least + below(most - least + 1) }, make)
  const syllable = () => `${'bcdfghklmnprstvz'[below(16)]}${'aeiou'[below(5)]}`
  const vocabulary = some(WORDS, WORDS, () => some(1, 4, syllable).join(''))
  const word = (among = WORDS) => vocabulary[Math.floor(among ** (below(10_000) / 10_000)) - 1] ?? ''
  const words = (least: number, most: number) => some(least, most, word).join(' ')
  const text = (paragraphs: number) => some(1, paragraphs, () => `${words(5, 60)}.`).join('\n\n')
  const person = () => `user${below(300)}`

  return some(ISSUES, ISSUES, () => ({
    title: words(4, 12),
    body: text(8),
    author: person(),
    open: below(5) === 0,
    labels: [...new Set(some(0, 3, () => word(100)))],
    assignees: some(0, 1, person),
    milestone: below(8) === 0 ? `Version ${below(12)}` : undefined,
    comments: some(0, 10, () => ({ author: person(), body: text(2) })),
  }))
}
