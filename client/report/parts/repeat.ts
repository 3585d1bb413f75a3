/** Runs now, at intervals, and whenever the person or the connection comes back. */
export function repeat(work: () => void, intervalMs: number, signal?: AbortSignal) {
  const timer = setInterval(work, intervalMs)
  signal?.addEventListener('abort', () => clearInterval(timer))
  addEventListener('online', work, { signal })
  addEventListener('focus', work, { signal })
  document.addEventListener('visibilitychange', work, { signal })
  work()
}
