import { createContext, type ReactNode, use, useState } from 'react'
import type { Change } from '#shared/operations/edit-slot.ts'
import { showError } from '../show-error.ts'

export type OnTick = (change: Change<string>) => Promise<void>

const TasksContext = createContext<{ text: string; tick?(offset: number): void }>({ text: '' })

const isTicked = (text: string, offset: number) => text[offset]?.toLowerCase() === 'x'

type Props = { source: string; onTick?: OnTick; children: ReactNode }

/** A tick is an edit from the text that was shown (sync rule 7). It shows at once, ahead of the saved text. */
export function Tasks({ source, onTick, children }: Props) {
  const [shown, setShown] = useState({ source, text: source })
  if (shown.source !== source) setShown({ source, text: source })
  const { text } = shown

  function tick(offset: number) {
    const value = text.slice(0, offset) + (isTicked(text, offset) ? ' ' : 'x') + text.slice(offset + 1)
    setShown({ source, text: value })
    onTick?.({ base: text, value }).catch((error: unknown) => {
      setShown({ source, text: source })
      showError(error)
    })
  }

  return <TasksContext value={{ text, tick: onTick && tick }}>{children}</TasksContext>
}

export function TaskBox({ offset, label }: { offset: number; label: string }) {
  const { text, tick } = use(TasksContext)
  return (
    <input
      type="checkbox"
      aria-label={label}
      checked={isTicked(text, offset)}
      disabled={!tick}
      onChange={() => tick?.(offset)}
    />
  )
}
