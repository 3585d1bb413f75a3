/** One request on its way through the fault proxy. `status` is set once an answer has gone to the client. */
export type SeenRequest = { method: string; path: string; body: string; status?: number }

export type Answer = { status: number; headers: Record<string, string | string[] | undefined>; body: string }

/** What a fault can do with a request. One that does nothing leaves the client waiting. */
export type Exchange = {
  request: SeenRequest
  /** Relays the answer as it comes. `onChunk` may swallow parts of it by returning false. */
  pass(onChunk?: () => boolean): Promise<void>
  /** Gets the server's whole answer without passing it on. */
  ask(): Promise<Answer>
  reply(answer: Answer): void
  /** Cuts the client's connection. */
  drop(): void
}

export type Fault = (exchange: Exchange) => void | Promise<void>

export const pass: Fault = (exchange) => exchange.pass()

/** The server never hears of the request. */
export const dropRequest: Fault = (exchange) => exchange.drop()

/** The server does the work, and the client never hears of it. */
export const dropAnswer: Fault = async (exchange) => {
  await exchange.ask()
  exchange.drop()
}

/** Answers in the server's place: text as HTML, anything else as JSON. */
export function answerWith(status: number, body: unknown = '', headers: Answer['headers'] = {}): Fault {
  const isText = typeof body === 'string'
  return (exchange) =>
    exchange.reply({
      status,
      headers: { 'content-type': isText ? 'text/html' : 'application/json', ...headers },
      body: isText ? body : JSON.stringify(body),
    })
}

/** Changes the JSON that the server answers. */
export const rewriteAnswer =
  <T>(rewrite: (json: T) => unknown): Fault =>
  async (exchange) => {
    const answer = await exchange.ask()
    exchange.reply({ ...answer, body: JSON.stringify(rewrite(JSON.parse(answer.body))) })
  }

export const capBody =
  (maxBytes: number): Fault =>
  (exchange) =>
    Buffer.byteLength(exchange.request.body) > maxBytes
      ? answerWith(413, '<h1>413 Request Entity Too Large</h1>')(exchange)
      : exchange.pass()

/** Nothing arrives, not even headers, until the server ends its answer: which an event stream never does. */
export const bufferStream: Fault = async (exchange) => exchange.reply(await exchange.ask())

/** The stream opens as usual and stays open, but from `silence()` on it carries nothing. */
export function silenceableStream() {
  let isSilent = false
  const fault: Fault = (exchange) => exchange.pass(() => !isSilent)
  return Object.assign(fault, {
    silence() {
      isSilent = true
    },
  })
}

/** The stream opens, and never carries anything. */
export const silenceStream: Fault = (exchange) => exchange.pass(() => false)

/** Keeps requests from the server until `release()`. `reached` resolves when the first is being held. */
export const holdRequest = () =>
  hold(async (exchange, wait) => {
    await wait()
    await exchange.pass()
  })

/** Lets the server do the work, and keeps its answers, or those that hold a text, from the client until `release()`. */
export const holdAnswer = (text = '') =>
  hold(async (exchange, wait) => {
    const answer = await exchange.ask()
    if (answer.body.includes(text)) await wait()
    exchange.reply(answer)
  })

function hold(handle: (exchange: Exchange, wait: () => Promise<void>) => Promise<void>) {
  const [reached, reach] = signal()
  const [released, release] = signal()
  const fault: Fault = (exchange) =>
    handle(exchange, () => {
      reach()
      return released
    })
  return Object.assign(fault, { reached, release })
}

export function signal(): [Promise<void>, () => void] {
  let fire = () => {}
  const fired = new Promise<void>((resolve) => {
    fire = resolve
  })
  return [fired, fire]
}
