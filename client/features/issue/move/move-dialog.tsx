import { Button, Group, Input, NativeSelect } from '@mantine/core'
import { IconGitCompare, IconInfoCircle } from '@tabler/icons-react'
import { type ReactNode, useState } from 'react'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { Callout } from '#client/ui/callout.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import type { Issue } from '#shared/model/issue.ts'
import { hasRole } from '#shared/model/person.ts'
import { IssueDialog } from '../issue-dialog.tsx'
import { MoveNotes } from './move-notes.tsx'
import { useMove } from './use-move.ts'

type Props = { issue: Issue; onClose(): void }

export function MoveDialog({ issue, onClose }: Props) {
  const here = useTracker().tracker.id
  const [chosenId, choose] = useState<string>()
  const others = useLiveTrackers().filter(
    ({ tracker, role, orphaned, moving }) =>
      tracker.id !== here && hasRole(role, 'editor') && !orphaned && !moving,
  )
  const to = others.find(({ tracker }) => tracker.id === chosenId) ?? others[0]

  return (
    <IssueDialog title={`Move #${issue.number} to another tracker`} size={480} onClose={onClose}>
      {issue.conflicts.length > 0 ? (
        <Callout icon={<IconGitCompare size={16} />}>
          Settle this issue’s conflicts first, then move it.
        </Callout>
      ) : to ? (
        <MoveForm issue={issue} to={to} onClose={onClose}>
          <NativeSelect
            label="Tracker"
            mb="sm"
            data-autofocus
            data={others.map(({ tracker }) => ({ value: tracker.id, label: tracker.name }))}
            value={to.tracker.id}
            onChange={(event) => choose(event.currentTarget.value)}
          />
        </MoveForm>
      ) : (
        <Callout icon={<IconInfoCircle size={16} />}>
          There is no other tracker that you can edit. Make one on the dashboard, then move the issue there.
        </Callout>
      )}
    </IssueDialog>
  )
}

function MoveForm({ issue, to, onClose, children }: Props & { to: TrackerHandle; children: ReactNode }) {
  const { preview, move } = useMove(issue, to)
  const { busy, error, submit } = useSubmit(() => move().then(onClose))
  return (
    <Form onSubmit={submit}>
      {children}
      {preview && <MoveNotes issue={issue} to={to} plan={preview} />}
      {error && (
        <Input.Error role="alert" mt="sm">
          {error}
        </Input.Error>
      )}
      <Group justify="end" gap="xs" mt="lg">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button type="submit" disabled={!preview} loading={busy}>
          Move issue
        </Button>
      </Group>
    </Form>
  )
}
