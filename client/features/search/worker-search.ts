import { Observable } from '#client/store/observable.ts'
import type { SearchState, TextSearch } from '#client/ui/text-search-context.ts'
import type { Actor } from '#shared/model/person.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'
import type { SearchReply, SearchRequest } from './search-messages.ts'

const UNSTARTED: SearchState = { hits: [], complete: false }

/** Searches one tracker's descriptions and comments in a worker, which starts on first use. */
export class WorkerSearch extends Observable<SearchState> implements TextSearch {
  readonly #opening: SearchRequest
  #worker: Worker | undefined
  #slots = new Map<string, number>()
  #terms: TextTerm[] = []

  constructor(actor: Actor, trackerId: string) {
    super(UNSTARTED)
    this.#opening = { type: 'open', actor, trackerId }
  }

  readonly start = () => {
    if (this.#worker) return
    this.#worker = new Worker(new URL('./search-worker.ts', import.meta.url), { type: 'module' })
    this.#worker.onmessage = ({ data }) => this.#receive(data)
    this.#worker.onerror = () => this.#fail('The search could not be started.')
    this.#slots = new Map()
    this.#send(this.#opening)
    this.#send({ type: 'search', terms: this.#terms })
    this.set(UNSTARTED)
  }

  search(terms: TextTerm[]) {
    if (keysOf(terms) === keysOf(this.#terms)) return
    this.#terms = terms
    if (this.#worker) this.#send({ type: 'search', terms })
    else if (terms.length > 0) this.start()
  }

  stop() {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#terms = []
  }

  #send(request: SearchRequest) {
    this.#worker?.postMessage(request)
  }

  #receive(reply: SearchReply) {
    if (reply.type === 'error') return this.#fail(reply.message)
    if (reply.type === 'ids') {
      for (const id of reply.ids) this.#slots.set(id, this.#slots.size)
      return
    }
    if (keysOf(reply.hits.map(({ term }) => term)) !== keysOf(this.#terms)) return

    const hits = reply.hits.map(({ term, flags }) => ({ term, ids: flaggedIds(this.#slots, flags) }))
    this.set({ hits, complete: reply.complete })
  }

  #fail(error: string) {
    this.#worker?.terminate()
    this.#worker = undefined
    this.set({ ...UNSTARTED, error })
  }
}

const keysOf = (terms: TextTerm[]) => JSON.stringify(terms.map(({ key }) => key))

/** The matcher only asks `has`. Filling a real set would cost the page a step for each hit, on every key. */
const flaggedIds = (slots: Map<string, number>, flags: Uint8Array): ReadonlySet<string> =>
  Object.assign(new Set<string>(), { has: (id: string) => flags[slots.get(id) ?? flags.length] === 1 })
