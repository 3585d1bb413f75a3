import { Button, Group, Input, Modal, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import { useSubmit } from './editor/use-submit.ts'
import { Form } from './form.tsx'

type Props = {
  title: string
  action: string
  /** If it fails, the dialog stays open with the reason. */
  onConfirm(): Promise<unknown>
  onClose(): void
  children: ReactNode
}

/** For the few things that no undo can bring back. */
export function ConfirmDialog({ title, action, onConfirm, onClose, children }: Props) {
  const { submit, busy, error } = useSubmit(onConfirm)
  return (
    <Modal opened onClose={onClose} title={title} size={440}>
      <Form onSubmit={submit}>
        <Stack gap="sm" fz="sm">
          {children}
          {error && <Input.Error role="alert">{error}</Input.Error>}
        </Stack>
        <Group justify="end" gap="xs" mt="lg">
          <Button variant="default" data-autofocus onClick={onClose}>
            Cancel
          </Button>
          <Button type="submit" color="red" loading={busy}>
            {action}
          </Button>
        </Group>
      </Form>
    </Modal>
  )
}
