import { TextInput } from '@mantine/core'
import { IconForms } from '@tabler/icons-react'
import { type KeyboardEvent, useRef } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { useRevision } from '#client/ui/editor/use-revision.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { typingProps } from '#client/ui/fields/typing-props.ts'
import type { Field } from '#shared/model/custom-field.ts'
import { useIssueActions } from '../issue-context.ts'
import { CustomValue } from './custom-value.tsx'
import classes from './properties.module.css'
import { changing, PropertyRow, ValueButton } from './property-row.tsx'

type Props = { field: Field; value: string | null }
type Typed = { body: string }

/** A text, number or date. Enter or leaving the box saves it, and until that has worked it is a draft. */
export function TypedProperty({ field, value }: Props) {
  const { mayEdit, draftName } = useIssueActions()
  const revision = useRevision<Typed>(draftName(`field/${field.id}`))
  const wantsFocus = useRef(false)
  const begin = () => revision.begin({ body: value ?? '' })
  useCommands(
    mayEdit && !revision.copy && { title: `${changing(field.name)}…`, icon: <IconForms />, run: begin },
  )

  function takeFocus(button: HTMLElement | null) {
    if (!button || !wantsFocus.current) return
    wantsFocus.current = false
    button.focus()
  }

  const shown = <CustomValue field={field} value={value} />
  return (
    <PropertyRow name={field.name}>
      {revision.copy ? (
        <Box
          field={field}
          revision={revision}
          copy={revision.copy}
          onKeyed={(is) => (wantsFocus.current = is)}
        />
      ) : mayEdit ? (
        <ValueButton ref={takeFocus} name={field.name} onClick={begin}>
          {shown}
        </ValueButton>
      ) : (
        <div className={classes.value}>{shown}</div>
      )}
    </PropertyRow>
  )
}

type BoxProps = {
  field: Field
  revision: ReturnType<typeof useRevision<Typed>>
  copy: Typed & { base: Typed }
  /** Whether it is being closed by a key, so that the focus should stay on the property. */
  onKeyed(isKeyed: boolean): void
}

function Box({ field, revision, copy, onKeyed }: BoxProps) {
  const { commit } = useIssueActions()
  const input = useRef<HTMLInputElement>(null)
  const { busy, error, submit } = useSubmit(async () => {
    // A date input reports half a date as none, which would empty the field.
    if (input.current?.validity.badInput) throw new Error(`“${field.name}” takes a whole date.`)
    const change = { base: copy.base.body || null, value: copy.body.trim() || null }
    if (change.value !== change.base) await commit('issue.edit', { fields: { [field.id]: change } })
    revision.end()
  })

  function onKeyDown(event: KeyboardEvent) {
    const act = { Enter: submit, Escape: revision.discard }[event.key]
    if (!act || event.nativeEvent.isComposing) return
    event.preventDefault()
    onKeyed(true)
    act()
  }

  function onBlur() {
    if (busy || !document.hasFocus()) return
    onKeyed(false)
    submit()
  }

  return (
    <TextInput
      {...typingProps(field)}
      ref={input}
      data-draft={revision.draft.store.place}
      classNames={{ input: classes.box }}
      aria-label={field.name}
      autoFocus={revision.fresh}
      readOnly={busy}
      error={error}
      errorProps={{ role: 'alert' }}
      description={!error && !revision.fresh && 'Not saved yet. Enter saves it.'}
      inputWrapperOrder={['input', 'description', 'error']}
      value={copy.body}
      onChange={(event) => revision.change({ body: event.currentTarget.value })}
      onKeyDown={onKeyDown}
      onFocus={(event) => field.type === 'number' && event.currentTarget.select()}
      onBlur={onBlur}
    />
  )
}
