import * as z from 'zod/mini'
import { groupBy } from '#shared/group-by.ts'
import { errorResponseSchema } from '#shared/protocol/wire.ts'
import { version } from '../../package.json' with { type: 'json' }
import { type Endpoint, statusOf } from './endpoint.ts'

function toSchema(schema: z.ZodMiniType, io: 'input' | 'output') {
  const { $schema, ...described } = z.toJSONSchema(schema, { io })
  return described
}

const asJson = (schema: object) => ({ 'application/json': { schema } })

/** It answers with a file, so it is served beside the uploads and not as an endpoint. */
const ATTACHMENT = {
  method: 'GET',
  path: '/trackers/:trackerId/attachments/:id',
  name: 'getAttachment',
  summary: 'The content of one of an issue’s attachments',
  role: 'viewer',
  answersWithFile: true,
} as const

type Described = Omit<Endpoint, 'handle'> & { answersWithFile?: true }

export const openApiDocument = (endpoints: Endpoint[]) => ({
  openapi: '3.1.0',
  info: { title: 'Cairn', version, license: { name: 'MIT', identifier: 'MIT' } },
  servers: [{ url: '/api/v1' }],
  security: [{ key: [] }, { session: [] }],
  paths: Object.fromEntries(
    [...groupBy<Described, string>([...endpoints, ATTACHMENT], ({ path }) => path)].map(([path, here]) => [
      path.replace(/:(\w+)/g, '{$1}'),
      Object.fromEntries(here.map((each) => [each.method.toLowerCase(), describe(each)])),
    ]),
  ),
  components: {
    schemas: { Error: toSchema(errorResponseSchema, 'output') },
    securitySchemes: {
      key: { type: 'http', scheme: 'bearer' },
      session: { type: 'apiKey', in: 'cookie', name: 'cairn.session_token' },
    },
  },
})

function describe(endpoint: Described) {
  const { method, path, name, summary, role, input, answer, answersWithFile, honoursIdempotencyKey } =
    endpoint
  const given = input && toSchema(input, 'input')
  const text = { type: 'string' }
  return {
    operationId: name,
    summary,
    ...(role && { description: `For a member who is at least ${role === 'viewer' ? 'a' : 'an'} ${role}.` }),
    parameters: [
      ...Array.from(path.matchAll(/:(\w+)/g), ([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: text,
      })),
      ...Object.entries((method === 'GET' && given?.properties) || {}).map(([name, schema]) => ({
        name,
        in: 'query',
        schema,
      })),
      ...(answersWithFile ? [{ name: 'Range', in: 'header', schema: text }] : []),
      ...(honoursIdempotencyKey ? [{ name: 'Idempotency-Key', in: 'header', schema: text }] : []),
    ],
    ...(given && method !== 'GET' && { requestBody: { required: true, content: asJson(given) } }),
    responses: {
      [answersWithFile ? 200 : statusOf(endpoint)]: {
        description: 'Done',
        ...(answersWithFile && { content: { '*/*': {} } }),
        ...(answer && { content: asJson(toSchema(answer, 'output')) }),
      },
      ...(answersWithFile && {
        206: { description: 'The range that was asked for', content: { '*/*': {} } },
      }),
      default: { description: 'What went wrong', content: asJson({ $ref: '#/components/schemas/Error' }) },
    },
  }
}
