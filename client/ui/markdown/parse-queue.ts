import type { Root } from 'hast'

/** Null stands for a text that is to be shown plain. */
export type Parsed = Root | null

type Job = { text: string; report(tree: Parsed): void }

/**
 * Parses one text at a time in a worker, and ends the worker when a text overruns the deadline. That bounds
 * the work whatever the text holds.
 */
export class ParseQueue {
  readonly #deadlineMs: number
  readonly #waiting = new Set<Job>()
  #worker: Worker | undefined
  #ready = false
  #running: { job: Job; deadline: ReturnType<typeof setTimeout> } | undefined

  constructor(deadlineMs: number) {
    this.#deadlineMs = deadlineMs
  }

  /** Returns a function that withdraws the text, if its turn has not come. */
  add(text: string, report: Job['report']): () => void {
    const job = { text, report }
    this.#waiting.add(job)
    this.#next()
    return () => this.#waiting.delete(job)
  }

  start(): Worker {
    if (this.#worker) return this.#worker
    const worker = new Worker(new URL('./markdown-worker.ts', import.meta.url), { type: 'module' })
    worker.onmessage = ({ data }: MessageEvent<Parsed | 'ready'>) => {
      this.#ready = true
      this.#finish(data === 'ready' ? null : data)
    }
    worker.onerror = (event) => {
      event.preventDefault()
      if (!this.#ready) this.#giveUpWaiting()
      this.#abort()
    }
    this.#worker = worker
    return worker
  }

  #next() {
    const [job] = this.#waiting
    if (!job || this.#running) return
    const worker = this.start()
    // The time that a worker takes to load is not the text's fault.
    if (!this.#ready) return
    this.#waiting.delete(job)
    this.#running = { job, deadline: setTimeout(() => this.#abort(), this.#deadlineMs) }
    worker.postMessage(job.text)
  }

  #finish(tree: Parsed) {
    clearTimeout(this.#running?.deadline)
    this.#running?.job.report(tree)
    this.#running = undefined
    this.#next()
  }

  #abort() {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#ready = false
    this.#finish(null)
  }

  #giveUpWaiting() {
    for (const job of this.#waiting) job.report(null)
    this.#waiting.clear()
  }
}
