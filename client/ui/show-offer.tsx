import { Button, Group } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { showError } from './show-error.ts'

type Offer = {
  id?: string
  message: string
  action: string
  run(): unknown
  autoClose: number | false
  color?: string
  onClose?(): void
}

/** A notification with one button. A failure of `run` is shown. */
export function showOffer({ message, action, run, ...options }: Offer) {
  async function accept() {
    notifications.hide(id)
    await run()
  }
  const id: string = notifications.show({
    ...options,
    message: (
      <Group justify="space-between" wrap="nowrap" gap="sm">
        {message}
        <Button variant="default" size="xs" flex="none" onClick={() => accept().catch(showError)}>
          {action}
        </Button>
      </Group>
    ),
  })
  return id
}
