import type { Part } from '#client/store/undo-history.ts'
import { useWorkspace } from './data/workspace-context.ts'
import { offerUndo } from './turn-history.ts'

/** Saves any number of intents as one step, says so in the words given, and offers to take them back. */
export function useUndoable() {
  const { history } = useWorkspace()
  return async (message: string, ...parts: Part[]) =>
    offerUndo(history, await history.commit(message, ...parts))
}
