import type { PullRequest, PullResponse } from '#shared/protocol/wire.ts'
import type { Transport } from './transport.ts'

/** Fetches the next page of a long pull while the last is being stored. */
export function readAhead(transport: Transport): Transport {
  let ahead: { request: string; answer: Promise<PullResponse | undefined> } | undefined

  async function pull(request: PullRequest) {
    const early = ahead?.request === JSON.stringify(request) ? await ahead.answer : undefined
    ahead = undefined
    const answer = early ?? (await transport.pull(request))
    if (answer.more && isAllPages(answer)) fetchAfter(request, answer)
    // It may be older than the last push, so it cannot be what says that nothing is left.
    return early ? { ...early, more: true } : answer
  }

  function fetchAfter(request: PullRequest, { streams }: PullResponse) {
    const cursors = { ...request.cursors }
    for (const page of streams) if (page.status === 'page') cursors[page.streamId] = page.cursor
    const next = { ...request, cursors }
    const answer = transport.pull(next).then(
      (answer) => (isAllPages(answer) ? answer : undefined),
      () => undefined,
    )
    ahead = { request: JSON.stringify(next), answer }
  }

  return { ...transport, pull: (request) => (request.only ? transport.pull(request) : pull(request)) }
}

/** Word of a fork or of lost access is acted on only when it is fresh. */
const isAllPages = ({ streams }: PullResponse) => streams.every(({ status }) => status === 'page')
