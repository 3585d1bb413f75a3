/// <reference types="vite-plugin-pwa/vanillajs" />
import { registerSW } from 'virtual:pwa-register'
import { showOffer } from '#client/ui/show-offer.tsx'

const CHECK_MS = 30 * 60_000

const reload = () => location.reload()

/** Does nothing where there are no service workers, as over plain HTTP. */
export function registerServiceWorker() {
  const update = registerSW({
    onNeedRefresh() {
      // The new version's cache has none of this one's files, so every tab moves on together (fault 20). The
      // plugin's own reload would pass over a tab that has been open since the first visit.
      navigator.serviceWorker.addEventListener('controllerchange', reload)
      showOffer({
        id: 'update',
        message: 'A new version of Cairn is ready.',
        action: 'Update',
        autoClose: false,
        run: () => update(),
      })
    },
    onNeedReload() {},
    onRegisteredSW(_, registration) {
      // A check fails whenever the server is out of reach, and the next one makes up for it.
      const check = () => document.hidden || registration?.update().catch(() => {})
      setInterval(check, CHECK_MS)
      document.addEventListener('visibilitychange', check)
      addEventListener('online', check)
    },
  })
}
