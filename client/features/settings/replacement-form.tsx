import { Button, NativeSelect } from '@mantine/core'
import { useRef, useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { focusNeighbour } from '#client/ui/terms/term-row.tsx'
import { useUndoable } from '#client/ui/use-undoable.ts'
import type { Status } from '#shared/model/tracker.ts'
import classes from './settings.module.css'

/** Deletes a status, and hands its issues to one of `others`. */
export function ReplacementForm({ status, others }: { status: Status; others: Status[] }) {
  const { tracker, replica } = useTracker()
  const undoable = useUndoable()
  const form = useRef<HTMLFormElement>(null)
  const [chosenId, setChosenId] = useState(others.find(({ category }) => category === status.category)?.id)
  const replacementId = (others.find(({ id }) => id === chosenId) ?? others[0] ?? status).id

  const { submit, error } = useSubmit(() => {
    if (form.current) focusNeighbour(form.current)
    return undoable(`Deleted the status “${status.name}”`, {
      replica,
      intents: [
        { name: 'status.delete', trackerId: tracker.id, args: { statusId: status.id, replacementId } },
      ],
    })
  })

  return (
    <Form ref={form} className={classes.replacement} onSubmit={submit}>
      <NativeSelect
        flex="1 1 160px"
        size="xs"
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
