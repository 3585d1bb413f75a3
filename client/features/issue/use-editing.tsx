import { IconPencil } from '@tabler/icons-react'
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react'
import { useLocation, useNavigate } from 'react-router'
import { useCommands } from '#client/ui/commands.ts'
import { useRevision } from '#client/ui/editor/use-revision.ts'
import type { Issue } from '#shared/model/issue.ts'
import { useIssueActions } from './issue-context.ts'
import type { IssueTexts } from './issue-form.tsx'
import { isFocusLost } from './use-keep-focus.ts'

/** The edit of the title and description. Arriving with the state `{ edit: true }` begins one. */
export function useEditing(issue: Issue) {
  const { mayEdit, draftName } = useIssueActions()
  const revision = useRevision<IssueTexts>(draftName('edit'))
  const mayBegin = mayEdit && !issue.purged && !revision.copy
  const edit = mayBegin ? () => revision.begin({ title: issue.title, body: issue.body }) : undefined
  useCommands(edit && { title: 'Edit issue', icon: <IconPencil />, key: 'e', run: edit })

  const { state, search } = useLocation()
  const navigate = useNavigate()
  const onAsked = useEffectEvent(() => {
    edit?.()
    // The state outlives a reload, which would open the form again.
    navigate({ search }, { replace: true })
  })
  useEffect(() => {
    if (state?.edit) onAsked()
  }, [state])

  const editButton = useRef<HTMLButtonElement>(null)
  const wasEditing = useRef(false)
  const isEditing = Boolean(revision.copy)
  useLayoutEffect(() => {
    if (wasEditing.current && isFocusLost()) editButton.current?.focus({ preventScroll: true })
    wasEditing.current = isEditing
  }, [isEditing])

  return { revision, edit, editButton }
}
