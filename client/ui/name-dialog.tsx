import { Button, Group, Modal, TextInput } from '@mantine/core'
import type { ReactNode } from 'react'
import { useSubmit } from './editor/use-submit.ts'
import { Form } from './form.tsx'

export type NameDialogProps = {
  title: string
  action: string
  description?: string
  children?: ReactNode
  /** If it fails, the dialog stays open with the name and the reason. */
  onSubmit(name: string): Promise<void>
  onClose(): void
}

type Field = { name: string; placeholder: string; onType(name: string): void }

export function NameDialog(props: NameDialogProps & Field) {
  const { title, action, description, children, name, placeholder, onType, onSubmit, onClose } = props
  const { submit, error } = useSubmit(() => onSubmit(name.trim()))
  return (
    <Modal opened onClose={onClose} title={title} size={420}>
      <Form onSubmit={submit}>
        <TextInput
          label="Name"
          placeholder={placeholder}
          description={description}
          inputWrapperOrder={['label', 'input', 'error', 'description']}
          autoComplete="off"
          dir="auto"
          data-autofocus
          value={name}
          error={error}
          onChange={(event) => onType(event.currentTarget.value)}
          onFocus={(event) => event.currentTarget.select()}
        />
        {children}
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
