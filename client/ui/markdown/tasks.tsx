import { createContext, type ReactNode, use, useState } from 'react'
import type { Change } from '#shared/operations/edit-slot.ts'
import { showError } from '../show-error.ts'

export type OnTick = (change: Change<string>) => Promise<unknown>

const TasksContext = createContext<{ text: string; tick?(offset: number): void }>({ text: '' })

const isTicked = (text: string, offset: number) => text[offset]?.toLowerCase() === 'x'

type Props = { source: string; onTick?: OnTick; children: ReactNode }

/** A tick is an edit from the text that was shown (sync rule 7). It shows at once, ahead of the saved text. */
export function Tasks({ source, onTick, children }: Props) {
  // `ahead` holds the text after each tick that has not come back yet. Anyone else's edit ends the wait.
  const [{ saved, ahead }, setTexts] = useState<{ saved: string; ahead: string[] }>({
    saved: source,
    ahead: [],
  })
  if (saved !== source) {
    setTexts({
      saved: source,
      ahead: ahead.includes(source) ? ahead.slice(ahead.lastIndexOf(source) + 1) : [],
    })
  }
  const text = ahead.at(-1) ?? source

  function tick(offset: number) {
    const value = text.slice(0, offset) + (isTicked(text, offset) ? ' ' : 'x') + text.slice(offset + 1)
    setTexts({ saved, ahead: value === source ? [] : [...ahead, value] })
    onTick?.({ base: text, value }).catch((error: unknown) => {
      setTexts({ saved, ahead: [] })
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
