import { Button, Input, NativeSelect, Stack, TextInput } from '@mantine/core'
import { useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { useSubmit } from '#client/ui/editor/use-submit.ts'
import { Form } from '#client/ui/form.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { findTermByName } from '#shared/model/term.ts'
import { STATUS_CATEGORIES, type StatusCategory } from '#shared/model/tracker.ts'
import { CATEGORY_NAMES } from './category-names.ts'
import classes from './trackers.module.css'

const COLORS = ['#3b82f6', '#9061f9', '#db5a9a', '#e8702a', '#14a0a8', '#6f9a1d']

export function NewStatusForm() {
  const { tracker, replica } = useTracker()
  const [name, setName] = useState('')
  const [category, setCategory] = useState<StatusCategory>('started')
  const unused = COLORS.find((color) => tracker.statuses.every((status) => status.color !== color))
  const status = { name: name.trim(), category, color: unused ?? '#8a8f98' }

  const { submit, error } = useSubmit(async () => {
    const twin = findTermByName(tracker.statuses, name)
    if (twin) throw new Error(`There is already a status called “${twin.name}”.`)
    await replica.commit({
      name: 'status.create',
      trackerId: tracker.id,
      args: { id: replica.newId(), ...status },
    })
    setName('')
  })

  return (
    <Stack gap={6} mt="md">
      <Form className={classes.form} onSubmit={submit}>
        <TextInput
          flex="1 1 180px"
          label="New status"
          placeholder="In review"
          autoComplete="off"
          leftSection={<StatusIcon status={status} />}
          value={name}
          error={error !== undefined}
          onChange={(event) => setName(event.currentTarget.value)}
        />
        <NativeSelect
          flex="1 1 120px"
          label="Counts as"
          data={STATUS_CATEGORIES.map((value) => ({ value, label: CATEGORY_NAMES[value] }))}
          value={category}
          onChange={(event) => setCategory(STATUS_CATEGORIES[event.currentTarget.selectedIndex] ?? category)}
        />
        <Button type="submit" variant="default">
          Add status
        </Button>
      </Form>
      {error && <Input.Error role="alert">{error}</Input.Error>}
    </Stack>
  )
}
