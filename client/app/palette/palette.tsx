import { useMatch, useNavigate } from 'react-router'
import type { ResultsProps } from '#client/features/palette/palette-entry.ts'
import { PaletteResults } from '#client/features/palette/palette-results.tsx'
import { type Command, offeredCommands } from '#client/ui/commands.ts'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { useAppCommands } from './use-app-commands.tsx'
import { usePlaces } from './use-places.tsx'
import { useTrackerCommands } from './use-tracker-commands.tsx'

type Props = ResultsProps & {
  /** Given if a dialog lies under the palette. The page's own commands would act behind it, so they rest. */
  closeDialog?(): void
}

/** What has earned a key is what is wanted most often. */
const keyedFirst = (a: Command, b: Command) => Number(!a.key) - Number(!b.key)

export function Palette({ closeDialog, ...results }: Props) {
  const navigate = useNavigate()
  const trackerId = useMatch('/t/:trackerId/*')?.params.trackerId
  const here = useLiveTrackers().find(({ tracker }) => tracker.id === trackerId)

  function go(path: string) {
    closeDialog?.()
    navigate(path)
  }

  const commands = [
    { name: 'On this page', entries: closeDialog ? [] : offeredCommands().sort(keyedFirst) },
    { name: 'This tracker', entries: useTrackerCommands(here, go) },
    { name: 'Go to', entries: usePlaces(here, go) },
    { name: 'Cairn', entries: useAppCommands(here, go) },
  ]
  return <PaletteResults {...results} commands={commands} here={here?.tracker} onGo={go} />
}
