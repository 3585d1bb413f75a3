import { readIssues } from '#client/store/read-issues.ts'
import { openReplica, type Replica } from '#client/store/replica.ts'
import { StorageError } from '#client/store/storage-error.ts'
import { snippetOf } from '#shared/query/snippet.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'
import { followIssues } from './follow-issues.ts'
import type { SearchReply, SearchRequest } from './search-messages.ts'
import { TextIndex } from './text-index.ts'

const SLICE_MS = 20
const PARTIAL_ANSWER_MS = 1000

const index = new TextIndex()
let source: { replica: Replica; trackerId: string } | undefined
let wanted: TextTerm[] = []
let complete = false
let answering = false
let outdated = false
let answeredAt = 0

const reply = (message: SearchReply) => postMessage(message)

/** A timer would do too, but waits 4 ms once it is nested. */
function letMessagesIn() {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(null)
  return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close())
}

/** Null if other terms are asked for in the meantime. */
async function search(terms: TextTerm[]) {
  const hits = []
  let sliceStart = performance.now()
  for (const term of terms) {
    const scan = index.search(term)
    let step = scan.next()
    for (; !step.done; step = scan.next()) {
      if (performance.now() - sliceStart < SLICE_MS) continue
      await letMessagesIn()
      if (terms !== wanted) return null
      sliceStart = performance.now()
    }
    hits.push({ term, slots: step.value })
  }
  return hits
}

async function answer() {
  outdated = true
  if (answering) return
  answering = true
  while (outdated) {
    await letMessagesIn()
    outdated = false
    const wasComplete = complete
    const hits = await search(wanted)
    if (hits) reply({ type: 'hits', hits, complete: wasComplete })
    answeredAt = performance.now()
  }
  answering = false
}

function open({ actor, trackerId }: Extract<SearchRequest, { type: 'open' }>) {
  source = { replica: openReplica(actor), trackerId }
  followIssues(source.replica, trackerId, {
    put(issues) {
      reply({ type: 'ids', ids: index.put(issues) })
      if (performance.now() - answeredAt > PARTIAL_ANSWER_MS) answer()
    },
    remove: (id) => index.remove(id),
    caughtUp() {
      complete = true
      answer()
    },
  }).catch(fail)
}

/** The index holds only folded text, so the words as they were written are read again. */
async function cutSnippet({ ticket, issueId, terms }: Extract<SearchRequest, { type: 'snippet' }>) {
  const [issue] = source ? await readIssues(source.replica, source.trackerId, [issueId]) : []
  reply({ type: 'snippet', ticket, snippet: issue && snippetOf(issue, terms) })
}

function fail(error: unknown) {
  reply({ type: 'error', message: (error instanceof StorageError ? error : new StorageError(error)).message })
}

addEventListener('message', ({ data }: MessageEvent<SearchRequest>) => {
  if (data.type === 'open') return open(data)
  if (data.type === 'snippet') return cutSnippet(data).catch(fail)
  wanted = data.terms
  answer()
})
