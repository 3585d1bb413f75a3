import { titleWords } from './title-words.ts'

type Titled = { id: string; title: string; deletedAt: number | null }
type Entry<T> = { issue: T; words: string[]; pass: number }

const SUGGESTED = 4
/** The cosine between two titles, with each word weighed by its rarity. */
const LEAST_LIKENESS = 0.56
/** Rarity is judged as if the tracker held this many more issues, or a word used twice would be common in a new one. */
const UNSEEN_ISSUES = 50
/** Bounds a search for a title that is all common words. */
const MOST_COMPARED = 3000

/** Finds the issues whose titles are like a given one. A search reads only those that share its rarer words. */
export class TitleIndex<T extends Titled> {
  readonly #entries = new Map<string, Entry<T>>()
  readonly #holders = new Map<string, Set<Entry<T>>>()
  #pass = 0;

  /** Comes to hold just these issues. It yields after every `step` of them, so that the caller can pause or stop. */
  *update(issues: readonly T[], step: number): Generator<void> {
    const pass = ++this.#pass
    let count = 0
    for (const issue of issues) {
      if (!issue.deletedAt) this.#hold(issue, pass)
      if (++count % step === 0) yield
    }
    for (const entry of this.#entries.values()) {
      if (entry.pass !== pass) this.#drop(entry)
      if (++count % step === 0) yield
    }
  }

  /** The most alike first, and none that is not much alike. */
  similarTo(title: string): T[] {
    const words = titleWords(title)
    // An unknown last word is most likely half typed, and would weigh as the rarest of all.
    if (words.length > 2 && /\S$/.test(title) && !this.#holders.has(words.at(-1) ?? '')) words.pop()
    const weights = new Map(words.map((word) => [word, this.#weight(word)]))
    const total = sum(weights.values())

    const found = []
    for (const { issue, words: theirs } of this.#candidates(weights, total)) {
      let [shared, count] = [0, 0]
      for (const word of theirs) {
        const weight = weights.get(word) ?? 0
        shared += weight
        if (weight > 0) count++
      }
      // One word in common is chance, unless it is all that both titles say.
      if (count < Math.min(2, Math.max(words.length, theirs.length)) || shared < LEAST_LIKENESS ** 2 * total)
        continue
      const likeness = shared / Math.sqrt(total * sum(theirs.map((word) => this.#weight(word))))
      if (likeness >= LEAST_LIKENESS) found.push({ issue, likeness })
    }
    return found
      .sort((a, b) => b.likeness - a.likeness)
      .slice(0, SUGGESTED)
      .map(({ issue }) => issue)
  }

  /** A title that shares only the commonest words cannot be alike enough, so their long lists are not read. */
  #candidates(weights: Map<string, number>, total: number) {
    const candidates = new Set<Entry<T>>()
    let left = total
    for (const [word, weight] of [...weights].sort((a, b) => b[1] - a[1])) {
      if (left < LEAST_LIKENESS ** 2 * total) break
      for (const entry of this.#holders.get(word) ?? []) {
        if (candidates.add(entry).size === MOST_COMPARED) return candidates
      }
      left -= weight
    }
    return candidates
  }

  #weight(word: string) {
    return Math.log((this.#entries.size + UNSEEN_ISSUES) / ((this.#holders.get(word)?.size ?? 0) + 1)) ** 2
  }

  #hold(issue: T, pass: number) {
    const known = this.#entries.get(issue.id)
    if (known?.issue.title === issue.title) return void Object.assign(known, { issue, pass })
    if (known) this.#drop(known)
    const entry = { issue, words: titleWords(issue.title), pass }
    this.#entries.set(issue.id, entry)
    for (const word of entry.words) this.#holders.set(word, (this.#holders.get(word) ?? new Set()).add(entry))
  }

  #drop(entry: Entry<T>) {
    this.#entries.delete(entry.issue.id)
    for (const word of entry.words) {
      const holders = this.#holders.get(word)
      holders?.delete(entry)
      if (holders?.size === 0) this.#holders.delete(word)
    }
  }
}

const sum = (numbers: Iterable<number>) => [...numbers].reduce((total, number) => total + number, 0)
