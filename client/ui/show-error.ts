import { notifications } from '@mantine/notifications'

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error))

/** For a failure that has no form to show it in. The same message is shown once, however often it happens. */
export function showError(error: unknown) {
  const message = messageOf(error)
  notifications.show({ id: message, message, color: 'red', autoClose: false })
}
