import type { Actor } from '#shared/model/person.ts'
import type { Snippet } from '#shared/query/snippet.ts'
import type { TextTerm } from '#shared/query/text-terms.ts'

export type SearchRequest =
  | { type: 'open'; actor: Actor; trackerId: string }
  /** Replaces the terms before it. They are answered now, and again whenever the text changes. */
  | { type: 'search'; terms: TextTerm[] }
  | { type: 'snippet'; ticket: number; issueId: string; terms: TextTerm[] }

/** An issue's id crosses over once. From then on it is named by its slot: its place among the ids sent. */
export type SearchReply =
  | { type: 'ids'; ids: string[] }
  | { type: 'hits'; hits: { term: TextTerm; slots: Uint32Array }[]; complete: boolean }
  | { type: 'snippet'; ticket: number; snippet: Snippet | undefined }
  | { type: 'error'; message: string }
