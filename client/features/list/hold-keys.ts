const CHARACTER = /^.$/u
/** A download that hangs must not take the keyboard with it. */
const LONGEST_HOLD_MS = 10_000

/** Keeps a key, and all typed after it, until something is ready. Then types them into whatever has the focus. */
export async function holdKeys(first: string, ready: Promise<void>) {
  const held = [{ key: first, shiftKey: false }]
  function hold(event: KeyboardEvent) {
    if (!event.isTrusted || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    event.stopPropagation()
    held.push(event)
  }
  function release() {
    held.length = 0
    removeEventListener('keydown', hold, true)
  }

  addEventListener('keydown', hold, true)
  const timer = setTimeout(release, LONGEST_HOLD_MS)
  try {
    await ready.finally(() => clearTimeout(timer))
    for (const { key, shiftKey } of held) {
      // The screen answers each key before the next, and keys typed meanwhile join the end.
      await new Promise((resolve) => setTimeout(resolve))
      press(key, shiftKey)
    }
  } finally {
    release()
  }
}

function press(key: string, shiftKey: boolean) {
  const target = document.activeElement
  const event = new KeyboardEvent('keydown', { key, shiftKey, bubbles: true, cancelable: true })
  if (!target?.dispatchEvent(event) || !(target instanceof HTMLInputElement)) return
  const { length } = target.value
  if (CHARACTER.test(key)) target.setRangeText(key, length, length, 'end')
  else if (key === 'Backspace') target.setRangeText('', Math.max(0, length - 1), length, 'end')
  target.dispatchEvent(new Event('input', { bubbles: true }))
}
