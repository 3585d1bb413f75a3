import { useEffect, useRef } from 'react'
import type { TermKind, TermOf } from '#shared/operations/tracker/term-kinds.ts'
import { useRevision } from '../editor/use-revision.ts'
import { type TermEditor, useCanEdit } from './term-editor.ts'
import { TermForm } from './term-form.tsx'

/** A form that a button opens in place. It is a draft from the first key on, and hands the focus back as it closes. */
export function useTermForm<Kind extends TermKind>(editor: TermEditor<Kind>, draftName: string) {
  const revision = useRevision<TermOf<Kind>>(`${editor.kind}/${draftName}`)
  const canEdit = useCanEdit(editor.kind)
  const isOpen = canEdit && revision.copy !== null
  const button = useRef<HTMLButtonElement>(null)

  const wasOpen = useRef(false)
  useEffect(() => {
    if (wasOpen.current && !isOpen && document.activeElement === document.body) button.current?.focus()
    wasOpen.current = isOpen
  }, [isOpen])

  return {
    canEdit,
    form: isOpen && <TermForm editor={editor} revision={revision} />,
    button,
    open(term: TermOf<Kind>) {
      if (!isOpen) revision.begin(term)
      else if (!revision.touched) revision.end()
    },
  }
}
