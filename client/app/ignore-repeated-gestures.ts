const DOUBLE_TAP_MS = 400
const DOUBLE_TAP_PIXELS = 24

/** Rows, banners, notes and cards close up when one goes, which puts the next one's button in the same spot. */
const ROW_BUTTON = ':is(li, [role="note"], [role="alert"], [data-closes-up]) button'

const isOnRowButton = ({ target }: Event) => target instanceof Element && target.closest(ROW_BUTTON) !== null

/**
 * Makes one gesture act on one thing. The second half of a double click or double tap, and the repeats of a held
 * Enter, press no button in a row: they would delete or dismiss whatever had just moved there.
 */
export function ignoreRepeatedGestures() {
  let previous: PointerEvent | undefined
  let isSecondTap = false

  // Safari counts clicks in `detail` only for a mouse, so taps are compared here.
  function notePress(press: PointerEvent) {
    isSecondTap =
      press.pointerType !== 'mouse' &&
      previous !== undefined &&
      press.timeStamp - previous.timeStamp < DOUBLE_TAP_MS &&
      Math.hypot(press.clientX - previous.clientX, press.clientY - previous.clientY) < DOUBLE_TAP_PIXELS
    previous = press
  }

  function ignoreSecondClick(click: MouseEvent) {
    // A click that a key made has a `detail` of 0.
    const isSecond = click.detail > 1 || (click.detail === 1 && isSecondTap)
    if (!isSecond || !isOnRowButton(click)) return
    click.preventDefault()
    click.stopPropagation()
  }

  function ignoreHeldEnter(event: KeyboardEvent) {
    if (event.repeat && event.key === 'Enter' && isOnRowButton(event)) event.preventDefault()
  }

  addEventListener('pointerdown', notePress, true)
  addEventListener('click', ignoreSecondClick, true)
  addEventListener('keydown', ignoreHeldEnter, true)
}
