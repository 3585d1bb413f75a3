import { Button, Group } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { showError } from './show-error.ts'

const SHOWN_MS = 10_000

/** Says what was done and offers to take it back. A failure of `undo` is shown. */
export function showUndo(message: string, undo: () => unknown) {
  async function takeBack() {
    notifications.hide(id)
    await undo()
  }
  const id = notifications.show({
    autoClose: SHOWN_MS,
    message: (
      <Group justify="space-between" wrap="nowrap" gap="sm">
        {message}
        <Button variant="default" size="xs" flex="none" onClick={() => takeBack().catch(showError)}>
          Undo
        </Button>
      </Group>
    ),
  })
}
