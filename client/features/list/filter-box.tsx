import { ActionIcon } from '@mantine/core'
import { IconSearch, IconX } from '@tabler/icons-react'
import { type KeyboardEvent, useRef } from 'react'
import { useTextSearch } from '#client/ui/text-search-context.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import classes from './filter-box.module.css'

type Props = { text: string; onType(text: string): void; onBlur(): void; onEnterList(): void }

export function FilterBox({ text, onType, onBlur, onEnterList }: Props) {
  const input = useRef<HTMLInputElement>(null)
  const search = useTextSearch()

  /** Ready for one more word, without gluing it to the last. */
  function focusAtEnd() {
    if (/\S$/.test(text)) onType(`${text} `)
    input.current?.focus()
    input.current?.setSelectionRange(text.length, text.length)
  }
  useKeys({ '/': focusAtEnd })

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape') event.currentTarget.blur()
    else if (event.key === 'ArrowDown' || event.key === 'Enter') onEnterList()
    else return
    event.preventDefault()
  }

  return (
    <div className={classes.box}>
      <IconSearch className={classes.icon} size={15} aria-hidden />
      <input
        ref={input}
        className={classes.input}
        type="search"
        aria-label="Filter issues"
        aria-keyshortcuts="/"
        placeholder="Search, or filter like label:bug assignee:@me"
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        value={text}
        onChange={(event) => onType(event.currentTarget.value)}
        onFocus={search.start}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      />
      <kbd className={classes.key} aria-hidden>
        /
      </kbd>
      {text && (
        <ActionIcon
          aria-label="Clear"
          onClick={() => {
            onType('')
            input.current?.focus()
          }}
        >
          <IconX size={14} />
        </ActionIcon>
      )}
    </div>
  )
}
