import { Button, Group, Stack, TextInput } from '@mantine/core'
import { IconKey } from '@tabler/icons-react'
import { useState } from 'react'
import * as z from 'zod/mini'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useServer } from '#client/ui/data/use-server.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { Row, Rows } from '#client/ui/rows.tsx'
import { ShownOnce } from '#client/ui/shown-once.tsx'
import { apiKeySchema, createdKeySchema, itemsOf } from '#shared/rest/answers.ts'
import { Setting } from './setting.tsx'

const KEYS = '/api/v1/keys'
const keysSchema = itemsOf(apiKeySchema)

export function KeysSetting() {
  const { session } = useSession()
  const { value: { items } = { items: [] }, refetch } = useServer(KEYS, keysSchema)
  const [name, setName] = useState('')
  const [created, setCreated] = useState<z.infer<typeof createdKeySchema>>()
  const { submit, busy, error } = useSubmit(async () => {
    if (!name.trim()) throw new Error('Give the key a name, so that you know what it is for.')
    setCreated(await session.call(KEYS, { body: { name: name.trim() }, schema: createdKeySchema }))
    setName('')
    await refetch()
  })

  async function revoke(id: string) {
    await session.call(`${KEYS}/${id}`, { method: 'DELETE', schema: z.undefined() }).finally(refetch)
    if (id === created?.id) setCreated(undefined)
  }

  return (
    <Setting
      title="API keys"
      about="For scripts and the command line. A key can do all that you can in your trackers."
    >
      <Stack gap="sm">
        <Form onSubmit={submit}>
          <Group align="start" gap="xs" wrap="nowrap">
            <TextInput
              flex={1}
              aria-label="Key name"
              placeholder="What it is for"
              value={name}
              error={error}
              onChange={(event) => setName(event.currentTarget.value)}
            />
            <Button type="submit" variant="default" mih={36} loading={busy}>
              Create key
            </Button>
          </Group>
        </Form>
        {created && (
          <ShownOnce key={created.id} label="API key" value={created.token} action="Copy key">
            Copy it now: it is shown only this once.
          </ShownOnce>
        )}
        {items.length > 0 && (
          <Rows label="API keys">
            {items.map(({ id, name, lastUsedAt }) => (
              <Row
                key={id}
                icon={<IconKey size={18} />}
                title={name}
                detail={
                  lastUsedAt ? (
                    <>
                      Used <RelativeTime at={Date.parse(lastUsedAt)} />
                    </>
                  ) : (
                    'Never used'
                  )
                }
              >
                <ActionButton action={() => revoke(id)}>Revoke</ActionButton>
              </Row>
            ))}
          </Rows>
        )}
      </Stack>
    </Setting>
  )
}
