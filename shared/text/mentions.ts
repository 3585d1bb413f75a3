import { proseOf } from '../markdown/map-prose.ts'
import { fold } from './fold.ts'

export const MENTION = /(?<![\p{L}\p{N}_/`])@([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_.-]{0,60}[\p{L}\p{M}\p{N}])?)/gu

/** The handles that a text mentions outside its code, as `handleOf` writes them. */
export function mentionsIn(text: string): string[] {
  if (!text.includes('@')) return []
  return Array.from(proseOf(text).matchAll(MENTION), (match) => fold(match[1] ?? ''))
}
