import { randomBytes, randomUUID } from 'node:crypto'
import { isId } from '#shared/model/fields.ts'
import { apiAccountSchema, apiKeySchema, createdKeySchema, itemsOf } from '#shared/rest/answers.ts'
import { nameRequestSchema } from '#shared/rest/requests.ts'
import { signedOut } from '../accounts/require-account.ts'
import { ApiError } from '../http/api-error.ts'
import { deleteKey, readKeys, saveKey } from '../store/api-keys.ts'
import { transaction } from '../store/database.ts'
import { endpoint } from './endpoint.ts'

export const ACCOUNT_ENDPOINTS = [
  endpoint({
    method: 'GET',
    path: '/me',
    name: 'getAccount',
    summary: 'The account that the key or session belongs to',
    answer: apiAccountSchema,
    handle: async (_, c) => c.var.account,
  }),
  endpoint({
    method: 'GET',
    path: '/keys',
    name: 'listKeys',
    summary: 'Your API keys, without their tokens',
    answer: itemsOf(apiKeySchema),
    handle: async (_, c, { pool }) => ({ items: await readKeys(pool, c.var.account.id) }),
  }),
  endpoint({
    method: 'POST',
    path: '/keys',
    name: 'createKey',
    summary: 'Make an API key, which can do all that you can in your trackers',
    input: nameRequestSchema,
    answer: createdKeySchema,
    async handle({ name }, c, { pool }) {
      const token = `cairn_${randomBytes(32).toString('base64url')}`
      const key = { id: randomUUID(), name, createdAt: new Date().toISOString(), lastUsedAt: null }
      const asker = { accountId: c.var.account.id, askedWith: c.var.keyId ?? c.var.sessionId }
      if (!(await transaction(pool, (client) => saveKey(client, asker, token, key)))) throw signedOut()
      return { ...key, token }
    },
  }),
  endpoint({
    method: 'DELETE',
    path: '/keys/:id',
    name: 'revokeKey',
    summary: 'Revoke an API key',
    async handle(_, c, { pool }) {
      const id = c.req.param('id') ?? ''
      if (!isId(id) || !(await deleteKey(pool, c.var.account.id, id))) {
        throw new ApiError(404, 'not-found', 'You have no such key.')
      }
    },
  }),
]
