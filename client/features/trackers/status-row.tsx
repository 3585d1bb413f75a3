import { ActionIcon, Button, NativeSelect, Text } from '@mantine/core'
import { IconTrash } from '@tabler/icons-react'
import { useState } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { liveTerms } from '#shared/model/term.ts'
import { isClosed, type Status } from '#shared/model/tracker.ts'
import { termIds } from '#shared/query/match-names.ts'
import { CATEGORY_NAMES } from './category-names.ts'
import classes from './trackers.module.css'

export function StatusRow({ status }: { status: Status }) {
  const handle = useTracker()
  const { statuses } = handle.tracker
  const [deleting, setDeleting] = useState(false)
  const ids = termIds(statuses, ({ id }) => id === status.id)
  const held = useIndex(handle).summaries.filter(
    (issue) => ids.has(issue.statusId) && issue.deletedAt === null,
  )
  const others = liveTerms(statuses).filter(
    (other) => other !== status && isClosed(other) === isClosed(status),
  )
  const onlyOne = `A tracker needs at least one ${isClosed(status) ? 'closed' : 'open'} status`
  return (
    <li className={classes.row}>
      <StatusIcon status={status} />
      <Text className={classes.subject} size="sm" fw={500} truncate>
        {status.name}
      </Text>
      <Text size="xs" c="dimmed">
        {CATEGORY_NAMES[status.category]} · {formatCount(held.length, 'issue')}
      </Text>
      <ActionIcon
        aria-label={`Delete ${status.name}`}
        aria-expanded={deleting}
        title={others.length === 0 ? onlyOne : undefined}
        disabled={others.length === 0}
        onClick={() => setDeleting(!deleting)}
      >
        <IconTrash size={15} />
      </ActionIcon>
      {deleting && others.length > 0 && <ReplacementForm status={status} others={others} />}
    </li>
  )
}

function ReplacementForm({ status, others }: { status: Status; others: Status[] }) {
  const { tracker, replica } = useTracker()
  const [chosenId, setChosenId] = useState(others.find(({ category }) => category === status.category)?.id)
  const replacementId = (others.find(({ id }) => id === chosenId) ?? others[0] ?? status).id
  const { submit, error } = useSubmit(() =>
    replica.commit({
      name: 'status.delete',
      trackerId: tracker.id,
      args: { statusId: status.id, replacementId },
    }),
  )
  return (
    <Form className={classes.form} onSubmit={submit}>
      <NativeSelect
        className={classes.subject}
        label="Move its issues to"
        data={others.map(({ id, name }) => ({ value: id, label: name }))}
        value={replacementId}
        error={error}
        onChange={(event) => setChosenId(event.currentTarget.value)}
      />
      <Button type="submit" color="red">
        Delete status
      </Button>
    </Form>
  )
}
