import { useNavigate } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'

/** Returns to the list as it was left, with its filter and scroll position, or opens it if this tab never showed it. */
export function useWayBack() {
  const listPath = trackerPath(useTracker().tracker.id)
  const navigate = useNavigate()

  function backTo(...paths: string[]) {
    const steps = stepsBackTo(paths)
    return steps > 0 ? navigate(-steps) : navigate(listPath)
  }

  return {
    listPath,
    goToList: () => backTo(listPath),
    /** The inbox is a list too, so this returns to whichever was shown last. */
    goBack: () => backTo(listPath, '/inbox'),
    cameFromInbox: () => stepsBackTo([listPath, '/inbox']) !== stepsBackTo([listPath]),
  }
}

function stepsBackTo(paths: string[]): number {
  // A browser that does not list its history is taken one step back, if the router has been anywhere before.
  if (!globalThis.navigation?.currentEntry) return history.state?.idx > 0 ? 1 : 0
  const earlier = navigation.entries().slice(0, navigation.currentEntry?.index)
  return earlier.reverse().findIndex(({ url }) => url && paths.includes(new URL(url).pathname)) + 1
}
