import { Button, Group, Modal, TextInput } from '@mantine/core'
import { useState } from 'react'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'

type Props = {
  title: string
  action: string
  initialName?: string
  description?: string
  /** If it fails, the dialog stays open with the name and the reason. */
  onSubmit(name: string): Promise<void>
  onClose(): void
}

export function NameDialog({ title, action, initialName = '', description, onSubmit, onClose }: Props) {
  const [name, setName] = useState(initialName)
  const { submit, error } = useSubmit(() => onSubmit(name.trim()))
  return (
    <Modal opened onClose={onClose} title={title} size={420}>
      <Form onSubmit={submit}>
        <TextInput
          label="Name"
          placeholder="Website, Mobile app, Home repairs…"
          description={description}
          inputWrapperOrder={['label', 'input', 'error', 'description']}
          autoComplete="off"
          dir="auto"
          data-autofocus
          value={name}
          error={error}
          onChange={(event) => setName(event.currentTarget.value)}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Group justify="end" gap="xs" mt="lg">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit">{action}</Button>
        </Group>
      </Form>
    </Modal>
  )
}
