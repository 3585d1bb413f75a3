import { CloseButton, Modal } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { type KeyboardEvent, type MouseEvent, type ReactNode, Suspense, useId, useState } from 'react'
import { actOnKey } from '#client/ui/act-on-key.ts'
import classes from './palette-dialog.module.css'
import type { PaletteInput, ResultsProps } from './palette-entry.ts'

type Props = {
  children(props: ResultsProps): ReactNode
  /** `then` is to be run once the palette is gone and the focus is back. */
  onClose(then?: () => unknown): void
}

/** Mantine moves the focus a task later, which is too late for a key typed straight after the shortcut. */
const focus = (input: HTMLElement | null) => input?.focus()

function keepFocusInBox(event: MouseEvent) {
  if (!(event.target instanceof HTMLInputElement)) event.preventDefault()
}

export function PaletteDialog({ children, onClose }: Props) {
  const listId = useId()
  const [input, setInput] = useState<PaletteInput>({ search: '', moves: 0, submitted: false })
  const [activeId, setActiveId] = useState<string>()
  const move = (moves: number) => setInput((before) => ({ ...before, moves, submitted: false }))

  function onKeyDown(event: KeyboardEvent) {
    actOnKey(event, {
      ArrowDown: () => move(input.moves + 1),
      ArrowUp: () => move(input.moves - 1),
      Tab: () => move(input.moves + (event.shiftKey ? -1 : 1)),
      Enter: () => setInput({ ...input, submitted: true }),
      Escape: () => onClose(),
    })
  }

  return (
    <Modal.Root
      opened
      onClose={() => onClose()}
      size={640}
      radius="lg"
      yOffset="12dvh"
      xOffset={12}
      zIndex={350}
      returnFocus={false}
      closeOnEscape={false}
      transitionProps={{ duration: 0 }}
    >
      <Modal.Overlay />
      <Modal.Content
        aria-label="Command palette"
        classNames={{ content: classes.palette }}
        onMouseDown={keepFocusInBox}
      >
        <div className={classes.box}>
          <IconSearch size={17} />
          <input
            ref={focus}
            className={classes.input}
            role="combobox"
            aria-label="Search or run a command"
            aria-expanded
            aria-controls={listId}
            aria-activedescendant={activeId}
            placeholder="Type a command, a title or #12…"
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            dir="auto"
            data-autofocus
            // Esc is not for a dialog that lies under this one.
            data-mantine-stop-propagation
            value={input.search}
            onChange={(event) => setInput({ search: event.currentTarget.value, moves: 0, submitted: false })}
            onKeyDown={onKeyDown}
          />
          <CloseButton
            hiddenFrom="sm"
            size={44}
            iconSize={18}
            aria-label="Dismiss"
            onClick={() => onClose()}
          />
        </div>
        <Suspense>
          {children({ ...input, listId, onActive: setActiveId, onMove: move, onRun: onClose })}
        </Suspense>
      </Modal.Content>
    </Modal.Root>
  )
}
