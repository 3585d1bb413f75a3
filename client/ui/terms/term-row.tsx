import { ActionIcon } from '@mantine/core'
import { IconPencil, IconTrash } from '@tabler/icons-react'
import type { MouseEvent, ReactNode } from 'react'
import type { TermKind, TermOf } from '#shared/operations/tracker/term-kinds.ts'
import { useTracker } from '../data/workspace-context.ts'
import { showError } from '../show-error.ts'
import { useUndoable } from '../use-undoable.ts'
import type { TermEditor } from './term-editor.ts'
import { deletingTerm } from './term-intents.ts'
import classes from './terms.module.css'
import { useTermForm } from './use-term-form.tsx'

type Props<Kind extends TermKind> = {
  editor: TermEditor<Kind>
  term: TermOf<Kind>
  icon: ReactNode
  /** Beside the name. */
  detail?: string | false
  /** Before the buttons, such as a count. */
  facts?: ReactNode
  /** More buttons, for those who may edit it. */
  actions?: ReactNode
  children?: ReactNode
}

/** A deleted term has a row only while someone has an unsaved edit of it. */
export function TermRow<Kind extends TermKind>(props: Props<Kind>) {
  const { editor, term, icon, detail, facts, actions, children } = props
  const { canEdit, form, button, open } = useTermForm(editor, term.id)
  const kind: TermKind = editor.kind
  if (term.deleted && !form) return null
  return (
    <li className={classes.row}>
      <div className={classes.line}>
        <span className={classes.icon}>{icon}</span>
        <div className={classes.subject}>
          <bdi className={classes.name}>{term.name}</bdi>
          {detail && (
            <span className={classes.detail} dir="auto">
              {detail}
            </span>
          )}
        </div>
        {facts && <span className={classes.facts}>{facts}</span>}
        {canEdit && !term.deleted && (
          <span className={classes.actions}>
            <ActionIcon
              ref={button}
              aria-label={`Edit ${term.name}`}
              title="Edit"
              aria-expanded={!!form}
              onClick={() => open(term)}
            >
              <IconPencil size={15} />
            </ActionIcon>
            {actions}
            {kind !== 'status' && <DeleteButton kind={kind} id={term.id} name={term.name} />}
          </span>
        )}
      </div>
      {form}
      {children}
    </li>
  )
}

function DeleteButton({ kind, id, name }: { kind: Exclude<TermKind, 'status'>; id: string; name: string }) {
  const { tracker, replica } = useTracker()
  const undoable = useUndoable()

  function remove(event: MouseEvent) {
    focusNeighbour(event.currentTarget)
    const intents = [deletingTerm(tracker.id, kind, id)]
    undoable(`Deleted the ${kind} “${name}”`, { replica, intents }).catch(showError)
  }

  return (
    <ActionIcon aria-label={`Delete ${name}`} title="Delete" onClick={remove}>
      <IconTrash size={15} />
    </ActionIcon>
  )
}

/** Call it before a row goes, or the keyboard would have to start again from the top of the page. */
export function focusNeighbour(inRow: Element) {
  const row = inRow.closest('li')
  const near = row?.nextElementSibling ?? row?.previousElementSibling ?? row?.closest('section')
  near?.querySelector('button')?.focus({ preventScroll: true })
}
