import type { ReactNode } from 'react'
import type { Command } from '#client/ui/commands.ts'

/** One line of the palette. Its `key` is only shown. */
export type PaletteEntry = Command & {
  /** Before the title, such as an issue's number. */
  lead?: ReactNode
  /** After the title, such as the tracker that it belongs to. */
  detail?: string
  /** Other words that find it. */
  aliases?: string
}

export type PaletteSection = { name: string; entries: PaletteEntry[] }

/** What has been typed into the palette. It is kept outside the lazy part, so that no key is lost while that loads. */
export type PaletteInput = {
  search: string
  /** How far the arrow keys have moved from the first entry. */
  moves: number
  /** Enter was pressed, and nothing was typed or moved since. */
  submitted: boolean
}

export type ResultsProps = PaletteInput & {
  listId: string
  onActive(id: string | undefined): void
  onMove(moves: number): void
  onRun(run: () => unknown): void
}
