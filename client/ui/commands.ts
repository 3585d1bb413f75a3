import { type ReactNode, useLayoutEffect, useRef } from 'react'
import { useKeys } from './use-keys.ts'

export type Command = {
  /** As the palette lists it: "Change status…". */
  title: string
  icon?: ReactNode
  /** Its single-key shortcut. */
  key?: string
  run(): unknown
}

const sources = new Set<{ current: Command[] }>()

/** What can be done on the screen as it is now, the innermost part first. */
export const offeredCommands = () => [...sources].flatMap(({ current }) => current)

/** Offers commands in the palette, and on their keys, for as long as the caller is on the screen. */
export function useCommands(...offered: (Command | false | null | undefined)[]) {
  const commands = offered.flatMap((command) => command || [])
  const source = useRef(commands)
  useLayoutEffect(() => {
    source.current = commands
  })
  useLayoutEffect(() => {
    sources.add(source)
    return () => void sources.delete(source)
  }, [])
  useKeys(Object.fromEntries(commands.flatMap(({ key, run }) => (key ? [[key, run]] : []))))
}
