import { Button, Group, Text } from '@mantine/core'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { IssueDialog } from './issue-dialog.tsx'
import { useOriginals } from './move/use-originals.ts'

export type Erasing = { title: string; what: string; commentId?: string; onErase(): Promise<void> }

/** Erasing is the one thing that cannot be undone, so it is the one thing that asks. */
export function EraseDialog({ title, what, commentId, onErase, onClose }: Erasing & { onClose(): void }) {
  const { eraseOriginals, note } = useOriginals(commentId)
  const { error, submit } = useSubmit(() => eraseOriginals().then(onErase).then(onClose))
  return (
    <IssueDialog onClose={onClose} title={title}>
      <Text size="sm">{what} will be erased for everyone, on every device. This cannot be undone.</Text>
      {note && (
        <Text size="sm" mt="sm">
          {note}
        </Text>
      )}
      {error && (
        <Text size="sm" mt="sm" c="var(--cairn-danger)" role="alert">
          {error}
        </Text>
      )}
      <Group justify="flex-end" gap="xs" mt="lg">
        <Button variant="default" data-autofocus onClick={onClose}>
          Cancel
        </Button>
        <Button color="red" onClick={submit}>
          Erase for good
        </Button>
      </Group>
    </IssueDialog>
  )
}
