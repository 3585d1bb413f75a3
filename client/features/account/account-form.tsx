import { Button, Group, Input, Stack, Text } from '@mantine/core'
import { type ReactNode, useRef } from 'react'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'

type Props = {
  action: string
  /** Gets the value of each named field. */
  onSubmit(field: (name: string) => string): Promise<void>
  /** One form among several on a page has a small button, and this beside it once it has worked. */
  outcome?: ReactNode
  children?: ReactNode
}

export function AccountForm({ action, onSubmit, outcome, children }: Props) {
  const form = useRef<HTMLFormElement>(null)
  const { submit, busy, error } = useSubmit(() => {
    const data = new FormData(form.current ?? undefined)
    return onSubmit((name) => String(data.get(name) ?? ''))
  })
  return (
    <Form ref={form} onSubmit={submit}>
      <Stack gap="sm">
        {children}
        {error && (
          <Input.Error role="alert" fz="sm">
            {error}
          </Input.Error>
        )}
        {outcome === undefined ? (
          <Button type="submit" mt={children ? 'xs' : 0} h={36} loading={busy}>
            {action}
          </Button>
        ) : (
          <Group gap="sm">
            <Button type="submit" variant="default" loading={busy}>
              {action}
            </Button>
            <Text size="sm" c="dimmed" aria-live="polite">
              {!error && !busy && outcome}
            </Text>
          </Group>
        )}
      </Stack>
    </Form>
  )
}
