const TICK_MS = 1000
const ASLEEP_MS = 2500

/** Calls back when the page runs again after being stopped. Not every way of stopping one ends in an event. */
export function onWake(wake: () => void) {
  let tickedAt = Date.now()
  setInterval(() => {
    const now = Date.now()
    if (now - tickedAt > ASLEEP_MS) wake()
    tickedAt = now
  }, TICK_MS)
  document.addEventListener('resume', wake)
}
