import { Observable } from '#client/store/observable.ts'
import type { SearchState, TextSearch } from '#client/ui/text-search-context.ts'
import type { Actor } from '#shared/model/person.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'
import type { SearchReply, SearchRequest } from './search-messages.ts'
import { SlotIds } from './slot-ids.ts'

const UNSTARTED: SearchState = { hits: [], complete: false }

/** Searches one tracker's descriptions and comments in a worker, which starts on first use. */
export class WorkerSearch extends Observable<SearchState> implements TextSearch {
  readonly #opening: SearchRequest
  #worker: Worker | undefined
  #ids = new SlotIds()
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
    this.#ids = new SlotIds()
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
    if (reply.type === 'ids') return this.#ids.append(reply.ids)
    if (keysOf(reply.hits.map(({ term }) => term)) !== keysOf(this.#terms)) return

    const hits = reply.hits.map(({ term, slots }) => ({ term, ids: this.#ids.at(slots) }))
    this.set({ hits, complete: reply.complete })
  }

  #fail(error: string) {
    this.#worker?.terminate()
    this.#worker = undefined
    this.set({ ...UNSTARTED, error })
  }
}

const keysOf = (terms: TextTerm[]) => JSON.stringify(terms.map(({ key }) => key))
