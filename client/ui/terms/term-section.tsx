import { Button } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import type { TermKind, TermOf } from '#shared/operations/tracker/term-kinds.ts'
import { useCommands } from '../commands.ts'
import { useTracker } from '../data/workspace-context.ts'
import { roleToEdit, type TermEditor } from './term-editor.ts'
import classes from './terms.module.css'
import { useTermForm } from './use-term-form.tsx'

type Props<Kind extends TermKind> = {
  editor: TermEditor<Kind>
  title: string
  about: string
  /** What the form for a new one starts with. */
  blank(id: string): TermOf<Kind>
  children: ReactNode
}

/** The terms of one kind, under a heading with the button that adds one. */
export function TermSection<Kind extends TermKind>({ editor, title, about, blank, children }: Props<Kind>) {
  const { replica } = useTracker()
  const { canEdit, form, button, open } = useTermForm(editor, 'new')
  const add = {
    title: `New ${editor.kind}`,
    icon: <IconPlus size={15} />,
    run: () => open(blank(replica.newId())),
  }
  useCommands(canEdit && !form && add)

  return (
    <section className={classes.section} aria-label={title}>
      <div className={classes.heading}>
        <h2>{title}</h2>
        {canEdit && (
          <Button
            ref={button}
            variant="default"
            leftSection={add.icon}
            aria-expanded={!!form}
            onClick={add.run}
          >
            {add.title}
          </Button>
        )}
        <p>
          {about}{' '}
          {!canEdit &&
            `Only ${roleToEdit(editor.kind) === 'owner' ? 'owners' : 'editors and owners'} can change them.`}
        </p>
      </div>
      {form && <div className={classes.new}>{form}</div>}
      {children}
    </section>
  )
}

export const TermRows = ({ label, children }: { label: string; children: ReactNode }) => (
  <ul className={classes.rows} aria-label={label}>
    {children}
  </ul>
)

export const NoTerms = ({ children }: { children: ReactNode }) => <p className={classes.none}>{children}</p>
