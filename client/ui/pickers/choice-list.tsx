import { Combobox, type ComboboxStore } from '@mantine/core'
import { IconCheck, IconPlus } from '@tabler/icons-react'
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react'
import { showError } from '../show-error.ts'
import { matchChoices } from './match-choices.ts'
import classes from './picker.module.css'

const SHOWN_CHOICES = 100

export type Choice = { id: string; name: string; icon?: ReactNode }

export type Choices = {
  /** What is being picked, such as "Labels". */
  name: string
  /** Called only while the list is open. */
  choices(): Choice[]
  picked: readonly string[]
  multiple?: boolean
  onPick(id: string): void
  /** Offers a typed name that no choice has. `make` gives the id to pick. */
  create?: { verb: string; make(name: string): string | Promise<string> }
}

type Props = Choices & { combobox: ComboboxStore; onClose(): void }

export function ChoiceList({ name, choices, picked, multiple, onPick, create, combobox, onClose }: Props) {
  const [search, setSearch] = useState('')
  // What was picked before comes first, and nothing moves under the pointer as more is picked.
  const [first] = useState(multiple ? picked : [])
  const ordered = choices().toSorted((a, b) => Number(first.includes(b.id)) - Number(first.includes(a.id)))
  const { matches, isNew } = matchChoices(ordered, search)
  const start = multiple || search ? 0 : matches.findIndex(({ id }) => picked.includes(id))

  const { searchRef, selectOption } = combobox
  useEffect(() => searchRef.current?.focus({ preventScroll: true }), [searchRef])
  useEffect(() => {
    selectOption(search ? 0 : start < 0 || start >= SHOWN_CHOICES ? 0 : start)
  }, [selectOption, search, start])

  function done() {
    setSearch('')
    if (!multiple) onClose()
  }

  function pick(id: string) {
    done()
    onPick(id)
  }

  async function pickNew() {
    if (create) pick(await create.make(search.trim()))
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' && event.key !== 'Tab') return
    event.preventDefault()
    event.stopPropagation()
    onClose()
  }

  return (
    <>
      <Combobox.Search
        role="combobox"
        aria-expanded
        aria-label={`Search: ${name}`}
        placeholder={create ? 'Find or add…' : 'Find…'}
        dir="auto"
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <Combobox.Options aria-label={name} aria-multiselectable={multiple}>
        {matches.slice(0, SHOWN_CHOICES).map(({ id, name, icon }) => (
          <Option key={id} id={id} icon={icon} picked={picked.includes(id)} onClick={() => pick(id)}>
            {name}
          </Option>
        ))}
        {create && isNew && (
          <Option id="new" icon={<IconPlus size={14} />} onClick={() => pickNew().catch(showError)}>
            {create.verb} “{search.trim()}”
          </Option>
        )}
      </Combobox.Options>
      {matches.length > SHOWN_CHOICES && <p className={classes.hint}>Type to find the others.</p>}
      {matches.length === 0 && !(create && isNew) && (
        <p className={classes.hint}>{create ? 'Type a name to add the first one.' : 'Nothing matches.'}</p>
      )}
    </>
  )
}

type OptionProps = { id: string; icon: ReactNode; picked?: boolean; onClick(): void; children: ReactNode }

const Option = ({ id, icon, picked = false, onClick, children }: OptionProps) => (
  <Combobox.Option value={id} className={classes.option} aria-selected={picked} onClick={onClick}>
    <span className={classes.icon}>{icon}</span>
    <bdi className={classes.name}>{children}</bdi>
    {picked && <IconCheck size={14} />}
  </Combobox.Option>
)
