import { Observable } from '#client/store/observable.ts'
import type { SearchState, TextSearch } from '#client/ui/text-search-context.ts'
import type { Actor } from '#shared/model/person.ts'
import type { Snippet } from '#shared/query/snippet.ts'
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
  readonly #awaited = new Map<number, (snippet?: Snippet) => void>()
  #lastTicket = 0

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

  snippet(issueId: string, terms: TextTerm[]) {
    return new Promise<Snippet | undefined>((resolve) => {
      if (!this.#worker) return resolve(undefined)
      const ticket = ++this.#lastTicket
      this.#awaited.set(ticket, resolve)
      this.#send({ type: 'snippet', ticket, issueId, terms })
    })
  }

  stop() {
    this.#endWorker()
    this.#terms = []
  }

  #endWorker() {
    this.#worker?.terminate()
    this.#worker = undefined
    for (const resolve of this.#awaited.values()) resolve()
    this.#awaited.clear()
  }

  #send(request: SearchRequest) {
    this.#worker?.postMessage(request)
  }

  #receive(reply: SearchReply) {
    if (reply.type === 'error') return this.#fail(reply.message)
    if (reply.type === 'ids') return this.#ids.append(reply.ids)
    if (reply.type === 'snippet') {
      this.#awaited.get(reply.ticket)?.(reply.snippet)
      return void this.#awaited.delete(reply.ticket)
    }
    if (keysOf(reply.hits.map(({ term }) => term)) !== keysOf(this.#terms)) return

    const hits = reply.hits.map(({ term, slots }) => ({ term, ids: this.#ids.at(slots) }))
    // The last answer outlasts its search, so that Back from an issue finds the list whole, and its place in it.
    this.set({ hits: hits.length > 0 ? hits : this.get().hits, complete: reply.complete })
  }

  #fail(error: string) {
    this.#endWorker()
    this.set({ ...UNSTARTED, error })
  }
}

const keysOf = (terms: TextTerm[]) => JSON.stringify(terms.map(({ key }) => key))
