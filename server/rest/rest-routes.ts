import type { MiddlewareHandler } from 'hono'
import type { Services } from '../services.ts'
import { ACCOUNT_ENDPOINTS } from './account-endpoints.ts'
import { COMMENT_ENDPOINTS } from './comment-endpoints.ts'
import { serveEndpoints } from './endpoint.ts'
import { ISSUE_ENDPOINTS } from './issue-endpoints.ts'
import { openApiDocument } from './open-api.ts'
import { TRACKER_ENDPOINTS } from './tracker-endpoints.ts'

const ENDPOINTS = [...TRACKER_ENDPOINTS, ...ISSUE_ENDPOINTS, ...COMMENT_ENDPOINTS, ...ACCOUNT_ENDPOINTS]

export const restRoutes = (services: Services, signedIn: MiddlewareHandler) =>
  serveEndpoints(ENDPOINTS, services, signedIn).get('/openapi.json', (c) =>
    c.json(openApiDocument(ENDPOINTS)),
  )
