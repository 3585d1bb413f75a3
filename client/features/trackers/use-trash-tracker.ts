import { useNavigate } from 'react-router'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'

export function useTrashTracker() {
  const navigate = useNavigate()
  const undoable = useUndoable()
  return ({ tracker, replica }: TrackerHandle) => {
    navigate('/')
    return undoable(`Moved “${tracker.name}” to the trash`, {
      replica,
      intents: [{ name: 'tracker.delete', trackerId: tracker.id, args: {} }],
    })
  }
}
