import { fold } from './fold.ts'

export const MENTION = /(?<![\p{L}\p{N}_/`])@([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_.-]{0,60}[\p{L}\p{M}\p{N}])?)/gu

/** The handles that a text mentions, as `handleOf` writes them. */
export const mentionsIn = (text: string) =>
  text.includes('@') ? Array.from(text.matchAll(MENTION), (match) => fold(match[1] ?? '')) : []
