import { Button, Text, TextInput } from '@mantine/core'
import { IconSearch } from '@tabler/icons-react'
import { type ReactNode, useState } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import { matchChoices } from '#client/ui/pickers/match-choices.ts'

const SEARCHED_FROM = 12
const PAGE = 30

type Props<Item> = { noun: string; items: Item[]; children(item: Item): ReactNode }

/** A page of rows at a time, and a search for the rest. */
export function MappingList<Item extends { name: string }>({ noun, items, children }: Props<Item>) {
  const [search, setSearch] = useState('')
  const [shown, setShown] = useState(PAGE)
  const matches = search ? matchChoices(items, search).matches : items
  return (
    <>
      {(items.length >= SEARCHED_FROM || search) && (
        <TextInput
          type="search"
          aria-label={`Find a ${noun}`}
          placeholder={`Find a ${noun}…`}
          leftSection={<IconSearch size={14} />}
          dir="auto"
          value={search}
          onChange={(event) => {
            setSearch(event.currentTarget.value)
            setShown(PAGE)
          }}
          // Enter would otherwise start the import.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}
      {matches.slice(0, shown).map(children)}
      {matches.length === 0 && (
        <Text size="sm" c="dimmed">
          No {noun} has that name.
        </Text>
      )}
      {matches.length > shown && (
        <Button variant="default" onClick={() => setShown(shown + PAGE)}>
          Show more ({formatCount(matches.length - shown)} left)
        </Button>
      )}
    </>
  )
}
