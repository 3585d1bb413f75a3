import type { ComponentProps, KeyboardEvent } from 'react'

function submitOnChord(event: KeyboardEvent<HTMLFormElement>) {
  const isChord = event.key === 'Enter' && (event.metaKey || event.ctrlKey)
  if (!isChord || event.defaultPrevented || event.nativeEvent.isComposing) return
  event.preventDefault()
  if (!event.currentTarget.querySelector('[type="submit"]:disabled')) event.currentTarget.requestSubmit()
}

/** A form that is handled here, and never sent by the browser. Mod+Enter presses its submit button. */
export const Form = ({
  onSubmit,
  onKeyDown,
  ...props
}: Omit<ComponentProps<'form'>, 'onSubmit'> & { onSubmit(): void }) => (
  <form
    {...props}
    onKeyDown={(event) => {
      onKeyDown?.(event)
      submitOnChord(event)
    }}
    onSubmit={(event) => {
      event.preventDefault()
      onSubmit()
    }}
  />
)
