import { type Context, Hono, type MiddlewareHandler } from 'hono'
import type * as z from 'zod/mini'
import { LIMITS } from '#shared/limits.ts'
import type { Role } from '#shared/model/person.ts'
import { cleanJson } from '#shared/text/clean-text.ts'
import { limitBody, readBody, readInput } from '../http/read-body.ts'
import { type MemberEnv, requireRole } from '../members/require-role.ts'
import type { Services } from '../services.ts'

export type Call = Context<MemberEnv>

/** One route of the REST API. The same schemas check its requests and describe it in the OpenAPI document. */
export type Endpoint<Input = unknown, Answer = unknown> = {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE'
  path: string
  /** Names the call in generated clients. */
  name: string
  summary: string
  /** The least role in the path's tracker. */
  role?: Role
  /** Of the query string for a GET, and else of the body. */
  input?: z.ZodMiniType<Input>
  /** Without one, the answer is 204. */
  answer?: z.ZodMiniType<Answer>
  honoursIdempotencyKey?: true
  handle(input: Input, c: Call, services: Services): Promise<NoInfer<Answer>>
}

export const endpoint = <Input, Answer>(definition: Endpoint<Input, Answer>) => definition as Endpoint

export const statusOf = ({ method, answer }: Pick<Endpoint, 'method' | 'answer'>) =>
  answer ? (method === 'POST' ? 201 : 200) : 204

export function serveEndpoints(endpoints: Endpoint[], services: Services, signedIn: MiddlewareHandler) {
  const routes = new Hono<MemberEnv>()
  for (const each of endpoints) {
    const { method, path, role, input, handle } = each
    const guards = [
      ...(role ? [requireRole(services.pool, role)] : []),
      limitBody('A request', LIMITS.pushBytes),
    ]
    routes.on(method, [path], signedIn, ...guards, async (c: Call) => {
      const given = input && (method === 'GET' ? readInput(c.req.query(), input) : await readBody(c, input))
      const answer = await handle(cleanJson(given), c, services)
      const status = statusOf(each)
      return status === 204 ? c.body(null, status) : c.json(answer as object, status)
    })
  }
  return routes
}
