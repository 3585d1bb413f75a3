import { Button, Group, Text } from '@mantine/core'
import { IconArrowBackUp } from '@tabler/icons-react'
import { useState } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { useIssueActions } from '../issue-context.ts'
import { IssueDialog } from '../issue-dialog.tsx'

const TITLE = 'Restore as a second issue'

/** It asks first, because whoever works on the copy would never learn of the second issue. */
export function RestoreOriginalButton() {
  const { mayEdit, attempt } = useIssueActions()
  const [isAsking, setAsking] = useState(false)
  const ask = () => setAsking(true)
  const close = () => setAsking(false)
  useCommands(mayEdit && { title: `${TITLE}…`, icon: <IconArrowBackUp />, run: ask })
  if (!mayEdit) return null

  return (
    <>
      <Button variant="default" size="xs" onClick={ask}>
        {TITLE}…
      </Button>
      {isAsking && (
        <IssueDialog title={`${TITLE}?`} onClose={close}>
          <Text size="sm">
            This does not undo the move. The copy stays in the other tracker, so there will be two issues, and
            a change to one will not reach the other.
          </Text>
          <Group justify="end" gap="xs" mt="lg">
            <Button variant="default" data-autofocus onClick={close}>
              Cancel
            </Button>
            <Button onClick={() => attempt('issue.restore', {}).then(close)}>Make a second issue</Button>
          </Group>
        </IssueDialog>
      )}
    </>
  )
}
