import { Button, Group, Modal, TextInput } from '@mantine/core'
import { type ReactNode, useEffect, useState } from 'react'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'

type Props = {
  title: string
  action: string
  draftName: string
  initialName?: string
  children?: ReactNode
  /** If it fails, the dialog stays open with the name and the reason. */
  onSubmit(name: string): Promise<void>
  onClose(): void
}

/** Asks for a view's name. */
export function ViewDialog({
  title,
  action,
  draftName,
  initialName = '',
  children,
  onSubmit,
  onClose,
}: Props) {
  const [draft, setDraft] = useDraft<{ title: string }>(useTracker(), draftName)
  const name = draft?.title ?? initialName
  const [opener] = useState(document.activeElement)
  useEffect(
    () => () => void (opener instanceof HTMLElement && opener.focus({ preventScroll: true })),
    [opener],
  )

  function close() {
    setDraft(null)
    onClose()
  }
  const { submit, error } = useSubmit(() => onSubmit(name.trim()).then(close))

  return (
    <Modal opened onClose={close} title={title} size={420}>
      <Form onSubmit={submit}>
        <TextInput
          label="Name"
          placeholder="My bugs, This week, Needs design…"
          autoComplete="off"
          dir="auto"
          data-autofocus
          value={name}
          error={error}
          onChange={(event) => setDraft({ title: event.currentTarget.value })}
          onFocus={(event) => event.currentTarget.select()}
        />
        {children}
        <Group justify="end" gap="xs" mt="lg">
          <Button variant="default" onClick={close}>
            Cancel
          </Button>
          <Button type="submit">{action}</Button>
        </Group>
      </Form>
    </Modal>
  )
}
