import { ActionIcon } from '@mantine/core'
import { IconSearch, IconX } from '@tabler/icons-react'
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react'
import { useTextSearch } from '#client/ui/text-search-context.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { parseQuery } from '#shared/query/parse-query.ts'
import { textTerms } from '#shared/query/text-terms.ts'
import classes from './filter-box.module.css'
import { useLater } from './use-later.ts'

type Props = {
  text: string
  onType(text: string): void
  onBlur(): void
  onEnterList(): void
  onEscape(): void
  children?: ReactNode
}

export function FilterBox({ text, onType, onBlur, onEnterList, onEscape, children }: Props) {
  const input = useRef<HTMLInputElement>(null)
  const search = useTextSearch()
  const [focused, setFocused] = useState(false)
  const [script, load] = useLater(() => import('./completion/filter-completion.tsx'))

  function onFocus() {
    setFocused(true)
    search.start()
    load()
  }

  /** Ready for one more word, without gluing it to the last. */
  function focusAtEnd() {
    if (/\S$/.test(text)) onType(`${text} `)
    input.current?.focus()
    input.current?.setSelectionRange(text.length, text.length)
  }
  useKeys({ '/': focusAtEnd })

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape') {
      event.currentTarget.blur()
      onEscape()
    } else if (event.key === 'ArrowDown' || event.key === 'Enter') onEnterList()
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
        aria-autocomplete="list"
        placeholder="Search, or filter like label:bug assignee:@me"
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        value={text}
        onChange={({ currentTarget: { value } }) => {
          // The worker searches while the page draws.
          search.search(textTerms(parseQuery(value)))
          onType(value)
        }}
        onFocus={onFocus}
        onBlur={() => {
          setFocused(false)
          onBlur()
        }}
        onKeyDown={onKeyDown}
      />
      <kbd className={classes.key} aria-hidden>
        /
      </kbd>
      {focused && script && input.current && (
        <script.FilterCompletion input={input.current} text={text} onType={onType} />
      )}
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
      {children}
    </div>
  )
}
