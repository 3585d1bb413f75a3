import { useMemo } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { ChoiceList } from '#client/ui/pickers/choice-list.tsx'
import { fold } from '#shared/text/fold.ts'
import { filterChoices } from './filter-choices.tsx'
import { ticked } from './more-filters.ts'
import { toggleChoice } from './toggle-choice.ts'

type Props = { name: string; qualifier: string; text: string; onChange(text: string): void; onClose(): void }

const idOf = ({ qualifier, value }: { qualifier: string; value: string }) =>
  `${qualifier}:${fold(value).trim()}`

/** Shows and edits the values that the filter gives one qualifier. */
export function FilterValues({ name, qualifier, text, onChange, onClose }: Props) {
  const handle = useTracker()
  const { summaries } = useIndex(handle)
  const choices = useMemo(
    () => filterChoices(qualifier, handle, summaries).map((choice) => ({ ...choice, id: idOf(choice) })),
    [qualifier, handle, summaries],
  )

  function pick(id: string) {
    const choice = choices.find((candidate) => candidate.id === id)
    if (choice) onChange(toggleChoice(text, choice))
  }

  return (
    <ChoiceList
      name={name}
      multiple
      choices={() => choices}
      picked={ticked(text, qualifier).map(idOf)}
      onPick={pick}
      onClose={onClose}
    />
  )
}
