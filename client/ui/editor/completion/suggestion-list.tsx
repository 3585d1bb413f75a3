import { Combobox, useCombobox } from '@mantine/core'
import { useMemo } from 'react'
import caretCoordinates from 'textarea-caret'
import { findTerm } from '#shared/model/term.ts'
import { Avatar } from '../../avatar.tsx'
import { useTracker } from '../../data/workspace-context.ts'
import pickerClasses from '../../pickers/picker.module.css'
import { StatusIcon } from '../../status-icon.tsx'
import classes from './suggestion-list.module.css'
import type { OpenCompletion } from './use-completion.ts'

/** Opens under the `@` or `#`. It is not in a portal, where a dialog would hide it from screen readers. */
export function SuggestionList({ id, field, sign, start, active, suggestions, pick }: OpenCompletion) {
  const { statuses } = useTracker().tracker
  const store = useCombobox({ opened: true })
  const place = useMemo(() => {
    const { top, left } = caretCoordinates(field, start)
    return { top: top - field.scrollTop, left }
  }, [field, start])

  return (
    <Combobox
      store={store}
      withinPortal={false}
      floatingStrategy="fixed"
      position="bottom-start"
      offset={2}
      middlewares={{ flip: { crossAxis: false }, shift: { padding: 8, limiter: undefined } }}
      width={sign === '@' ? 280 : 'min(420px, 100vw - 16px)'}
    >
      <Combobox.DropdownTarget>
        <span className={classes.caret} style={place} />
      </Combobox.DropdownTarget>
      <Combobox.Dropdown>
        <Combobox.Options id={id} aria-label={sign === '@' ? 'People' : 'Issues'}>
          {suggestions.map((each, index) => (
            <Combobox.Option
              key={each.text}
              id={`${id}-${index}`}
              value={each.text}
              className={pickerClasses.option}
              selected={index === active}
              aria-selected={index === active}
              onClick={() => pick(each)}
            >
              <span className={pickerClasses.icon}>
                {'person' in each ? (
                  <Avatar name={each.person} size={18} />
                ) : (
                  <StatusIcon status={findTerm(statuses, each.issue.statusId)} />
                )}
              </span>
              <bdi className={pickerClasses.name}>{'person' in each ? each.person : each.issue.title}</bdi>
              <bdi className={classes.written}>{'person' in each ? each.text : `#${each.issue.number}`}</bdi>
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  )
}
