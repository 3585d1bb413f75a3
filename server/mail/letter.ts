type OnIssue = { trackerId: string; issueId: string; by: string; commentId?: string }

/**
 * An email that is waiting in the queue. It points at what it is about and is written only as it is sent, so
 * text that has been purged meanwhile, or someone who has been removed, gets none.
 */
export type Letter =
  | ({ type: 'mention' | 'assignment'; accountId: string } & OnIssue)
  | ({ type: 'reply' } & OnIssue)
  | { type: 'invitation' | 'password-reset'; to: string; token: string }
