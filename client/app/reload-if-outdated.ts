const RELOADED_AT = 'cairn-reloaded-at'
const RELOAD_PAUSE_MS = 10_000

const loadFailures = new Set<unknown>()
addEventListener('vite:preloadError', ({ payload }) => loadFailures.add(payload))

/** A tab that outlived a deployment asks for files that are gone (fault 20). One reload gets it the new ones. */
export async function reloadIfOutdated(error: unknown) {
  if (!loadFailures.has(error) || Date.now() - Number(sessionStorage.getItem(RELOADED_AT)) < RELOAD_PAUSE_MS)
    return
  // With no service worker and no server, a reload would swap a working app for the browser's error page.
  const canReload = navigator.serviceWorker?.controller || (await serverAnswers())
  if (!canReload) return
  sessionStorage.setItem(RELOADED_AT, String(Date.now()))
  location.reload()
}

const serverAnswers = () =>
  fetch('/', { method: 'HEAD', signal: AbortSignal.timeout(5000) }).then(
    ({ ok }) => ok,
    () => false,
  )
