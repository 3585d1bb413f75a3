import { Text, TextInput } from '@mantine/core'
import { findTerm, type Term } from '#shared/model/term.ts'
import { type TermKind, type TermOf, termsOf } from '#shared/operations/tracker/term-kinds.ts'
import { useTracker } from '../data/workspace-context.ts'
import { RevisionForm } from '../editor/revision-form.tsx'
import type { Revision } from '../editor/use-revision.ts'
import type { TermEditor } from './term-editor.ts'
import { clashesOf, savingTerm, type TermCopy } from './term-intents.ts'
import classes from './terms.module.css'

const QUOTED_CHARS = 300

type Props<Kind extends TermKind> = { editor: TermEditor<Kind>; revision: Revision<TermOf<Kind>> }

export function TermForm<Kind extends TermKind>({ editor, revision }: Props<Kind>) {
  const { kind, exampleName, Inputs } = editor
  const { tracker, replica } = useTracker()
  const { copy, fresh } = revision
  if (!copy) return null
  const isNew = copy.base.name === ''
  const current = isNew ? undefined : findTerm<Term>(termsOf(tracker, kind), copy.id)
  const change = (changes: Partial<TermCopy>) => revision.change(changes as Partial<TermOf<Kind>>)

  async function save(typed: TermCopy) {
    const clashes = clashesOf(tracker, kind, typed)
    if (Object.keys(clashes).length > 0) {
      change({ base: { ...typed.base, ...clashes } })
      throw new Error(
        `Someone else has just changed this ${kind}${quoted(clashes)}. Save again to use yours.`,
      )
    }
    const intent = savingTerm(tracker, kind, typed)
    if (intent) await replica.commit(intent)
  }

  return (
    <div className={classes.form}>
      <RevisionForm
        revision={revision}
        submitLabel={current ? 'Save' : `Add ${kind}`}
        // Another tab may have saved its own version of this draft, under the draft's id.
        onSave={() => save(isNew ? { ...copy, id: replica.newId() } : copy)}
      >
        {current?.deleted && (
          <Text size="sm" c="var(--cairn-warning)">
            This {kind} has been deleted. Saving brings it back.
          </Text>
        )}
        <TextInput
          label="Name"
          placeholder={exampleName}
          autoComplete="off"
          dir="auto"
          autoFocus={fresh}
          value={copy.name}
          onChange={(event) => change({ name: event.currentTarget.value })}
        />
        <Inputs term={copy} isNew={isNew} onChange={revision.change} />
      </RevisionForm>
    </div>
  )
}

function quoted({ name, title, description, body }: Record<string, unknown>) {
  const text = String(name ?? title ?? description ?? body ?? '')
  return text && ` to “${text.slice(0, QUOTED_CHARS)}${text.length > QUOTED_CHARS ? '…' : ''}”`
}
