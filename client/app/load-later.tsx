import { type ComponentType, use } from 'react'

const RELOADED_AT = 'cairn-reloaded-at'
const RELOAD_PAUSE_MS = 10_000

/**
 * A component whose script is left out of the first load. Unlike with `lazy`, one that was preloaded renders
 * in the same frame, so keys typed straight after a shortcut reach it.
 */
export function loadLater<Props extends object>(load: () => Promise<ComponentType<Props>>) {
  let ready: Promise<ComponentType<Props>> | undefined

  function Later(props: Props) {
    ready ??= load().catch(reloadForNewVersion)
    const Loaded = use(ready)
    return <Loaded {...props} />
  }

  function preload() {
    load().then(
      (value) => {
        // React reads a promise that is marked like this without suspending.
        ready ??= Object.assign(Promise.resolve(value), { status: 'fulfilled', value })
      },
      () => {},
    )
  }

  return Object.assign(Later, { preload })
}

/** A tab that outlived a deployment asks for files that are gone (fault 20). Reloading gets it the new ones. */
async function reloadForNewVersion(error: unknown): Promise<never> {
  const canReload = navigator.serviceWorker?.controller || (await serverAnswers())
  if (!canReload || Date.now() - Number(sessionStorage.getItem(RELOADED_AT)) < RELOAD_PAUSE_MS) throw error
  sessionStorage.setItem(RELOADED_AT, String(Date.now()))
  location.reload()
  return new Promise(() => {})
}

/** With no service worker and no server, a reload would swap a working app for the browser's error page. */
const serverAnswers = () =>
  fetch('/', { method: 'HEAD', signal: AbortSignal.timeout(5000) }).then(
    ({ ok }) => ok,
    () => false,
  )
