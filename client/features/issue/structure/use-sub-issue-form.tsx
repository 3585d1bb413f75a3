import { Button, TextInput } from '@mantine/core'
import { IconSubtask } from '@tabler/icons-react'
import { type KeyboardEvent, useRef, useState } from 'react'
import { createIssue } from '#client/store/create.ts'
import { useCommands } from '#client/ui/commands.ts'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { useIssueActions } from '../issue-context.ts'
import classes from './structure.module.css'

/** The box for a new sub-issue's title. It stays open for the next one, and for as long as it holds a draft. */
export function useSubIssueForm(parentId: string, onPickExisting: () => void) {
  const handle = useTracker()
  const { mayEdit, draftName } = useIssueActions()
  const draft = useDraft<{ title: string }>(handle, draftName('sub-issue'))
  const [isOpened, setOpened] = useState(false)
  const input = useRef<HTMLInputElement>(null)
  const opener = useRef<HTMLButtonElement>(null)
  const title = draft.value?.title ?? ''
  const { busy, error, submit } = useSubmit(async () => {
    await createIssue(handle.replica, handle.tracker.id, { title: title.trim(), parentId })
    draft.finish()
    open()
  })

  function open() {
    setOpened(true)
    input.current?.focus()
  }
  useCommands(mayEdit && { title: 'Add sub-issue', icon: <IconSubtask />, run: open })

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return
    event.preventDefault()
    setOpened(false)
    opener.current?.focus()
  }

  const form = (isOpened || draft.value) && (
    <Form data-draft={draft.store.place} className={classes.form} onSubmit={submit} onKeyDown={onKeyDown}>
      <TextInput
        ref={input}
        aria-label="Sub-issue title"
        placeholder="Type a title and press Enter"
        autoComplete="off"
        autoFocus={isOpened}
        dir="auto"
        readOnly={busy}
        error={error}
        errorProps={{ role: 'alert' }}
        value={title}
        onChange={({ currentTarget: { value } }) => {
          setOpened(true)
          draft.set(value ? { title: value } : null)
        }}
      />
      <Button variant="default" onClick={onPickExisting}>
        Choose existing…
      </Button>
      <Button type="submit" disabled={!title.trim()}>
        Add
      </Button>
    </Form>
  )
  return { form, open, opener }
}
