import { Combobox } from '@mantine/core'
import { IconCheck, IconMinus, IconPlus, IconX } from '@tabler/icons-react'
import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import { actOnKey } from '../act-on-key.ts'
import { showError } from '../show-error.ts'
import { matchChoices } from './match-choices.ts'
import classes from './picker.module.css'

const SHOWN_CHOICES = 100
const NEW = 'new'

type Choice = { id: string; name: string; icon?: ReactNode; detail?: string }

export type Choices = {
  /** What is being picked, such as "Labels". */
  name: string
  /** Called only while the list is open. */
  choices(): Choice[]
  picked: readonly string[]
  /** What only some of several issues have. Picking one gives it to them all. */
  partly?: { ids: readonly string[]; remove(id: string): void }
  multiple?: boolean
  onPick(id: string): void
  /** Offers a typed name that no choice has. `make` gives the id to pick. */
  create?: { verb: string; make(name: string): string | Promise<string> }
  /** Reads the search as a value of its own, which is offered after the matches. */
  typed?: { placeholder: string; read(search: string): Choice | undefined }
  footer?(close: () => void): ReactNode
}

// The list is drawn before it is placed under its button, so neither of these may scroll the page.
const focus = (input: HTMLElement | null) => input?.focus({ preventScroll: true })
function reveal(option: HTMLElement | null) {
  const list = option?.parentElement
  if (!option || !list) return
  const lowest = option.offsetTop + option.offsetHeight - list.clientHeight
  list.scrollTop = Math.min(option.offsetTop, Math.max(list.scrollTop, lowest))
}

export function ChoiceList({
  name,
  choices,
  picked,
  partly,
  multiple,
  onPick,
  create,
  typed,
  footer,
  onClose,
}: Choices & { onClose(): void }) {
  const listId = useId()
  const [search, setSearch] = useState('')
  const [activeId, setActiveId] = useState(multiple ? undefined : picked[0])
  // What was picked before comes first, and nothing moves under the pointer as more is picked.
  const [first] = useState(() => new Set(multiple ? [...picked, ...(partly?.ids ?? [])] : []))

  const ordered = choices().toSorted((a, b) => Number(first.has(b.id)) - Number(first.has(a.id)))
  const { matches, isNew } = matchChoices(ordered, search)
  const shown = matches.slice(0, SHOWN_CHOICES)
  const read = typed?.read(search)
  if (read && !shown.some(({ id }) => id === read.id)) shown.push(read)
  if (create && isNew)
    shown.push({ id: NEW, name: `${create.verb} “${search.trim()}”`, icon: <IconPlus size={14} /> })
  const active = Math.max(
    0,
    shown.findIndex(({ id }) => id === activeId),
  )

  async function pick(chosen: string | undefined) {
    const id = chosen === NEW ? await create?.make(search.trim()) : chosen
    if (id === undefined) return
    setSearch((latest) => (latest === search ? '' : latest))
    setActiveId(id)
    if (!multiple) onClose()
    onPick(id)
  }

  const isPartly = (id: string) => partly?.ids.includes(id) === true

  function onKeyDown(event: KeyboardEvent) {
    const id = shown[active]?.id
    actOnKey(event, {
      ArrowDown: () => setActiveId(shown[(active + 1) % shown.length]?.id),
      ArrowUp: () => setActiveId(shown.at(active - 1)?.id),
      Enter: () => (event.shiftKey && id && isPartly(id) ? partly?.remove(id) : pick(id).catch(showError)),
      Escape: onClose,
      Tab: onClose,
    })
  }

  return (
    <>
      <Combobox.Search
        ref={focus}
        role="combobox"
        withKeyboardNavigation={false}
        aria-expanded
        aria-controls={listId}
        aria-activedescendant={shown[active] && `${listId}-${active}`}
        aria-label={`Search: ${name}`}
        placeholder={typed?.placeholder ?? (create ? 'Find or add…' : 'Find…')}
        dir="auto"
        value={search}
        onChange={(event) => {
          setSearch(event.currentTarget.value)
          setActiveId(undefined)
        }}
        onKeyDown={onKeyDown}
      />
      <Combobox.Options id={listId} aria-label={name} aria-multiselectable={multiple}>
        {shown.map(({ id, name, icon, detail }, index) => (
          <Combobox.Option
            key={id}
            ref={index === active ? reveal : undefined}
            id={`${listId}-${index}`}
            value={id}
            className={classes.option}
            selected={index === active}
            aria-selected={picked.includes(id)}
            onClick={() => pick(id).catch(showError)}
          >
            <span className={classes.icon}>{icon}</span>
            <bdi className={classes.name}>{name}</bdi>
            {detail && <span className={classes.detail}>{detail}</span>}
            {picked.includes(id) && <IconCheck size={14} />}
            {isPartly(id) && (
              <>
                <IconX
                  className={classes.remove}
                  title="Remove from all"
                  aria-hidden
                  onClick={(event) => {
                    event.stopPropagation()
                    partly?.remove(id)
                  }}
                />
                <IconMinus size={14} role="img" aria-label="on some" />
              </>
            )}
          </Combobox.Option>
        ))}
      </Combobox.Options>
      {shown.some(({ id }) => isPartly(id)) ? (
        <p className={classes.hint}>A dash means that only some have it. Remove it with × or Shift+Enter.</p>
      ) : (
        matches.length > SHOWN_CHOICES && <p className={classes.hint}>Type to find the others.</p>
      )}
      {shown.length === 0 && (
        <p className={classes.hint}>{create ? 'Type a name to add the first one.' : 'Nothing matches.'}</p>
      )}
      {footer?.(onClose)}
    </>
  )
}
