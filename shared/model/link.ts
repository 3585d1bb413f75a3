import * as z from 'zod/mini'
import { UUID_PATTERN } from './fields.ts'

export const LINK_TYPES = ['blocks', 'duplicate-of', 'related'] as const
export type LinkType = (typeof LINK_TYPES)[number]

/** The type, a colon and the other issue's id. Only the issue at its start holds it. */
export type Link = string

export const linkSchema = z
  .string()
  .check(z.regex(new RegExp(`^(${LINK_TYPES.join('|')}):${UUID_PATTERN}$`), 'Expected a link to an issue.'))

export const toLink = (type: LinkType, issueId: string): Link => `${type}:${issueId}`

export function readLink(link: Link) {
  const [type, issueId] = link.split(':') as [LinkType, string]
  return { type, issueId }
}
