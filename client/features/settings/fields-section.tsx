import { Checkbox, NativeSelect } from '@mantine/core'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { DeletedTerms } from '#client/ui/terms/deleted-terms.tsx'
import { FIELD_TYPE_NAMES } from '#client/ui/terms/kind-names.ts'
import type { InputsProps, TermEditor } from '#client/ui/terms/term-editor.ts'
import { TermRow } from '#client/ui/terms/term-row.tsx'
import { NoTerms, TermRows, TermSection } from '#client/ui/terms/term-section.tsx'
import { FIELD_TYPES, type Field, fieldKey, hasChoices, isRequired } from '#shared/model/custom-field.ts'
import { liveTerms } from '#shared/model/term.ts'
import { FIELD_PREFIX } from '#shared/query/query.ts'
import { FieldChoices } from './field-choices.tsx'
import { FIELD_TYPE_ICONS } from './field-type-icons.ts'
import classes from './settings.module.css'

const editor: TermEditor<'field'> = { kind: 'field', exampleName: 'Severity', Inputs: FieldInputs }

export function FieldsSection() {
  const fields = useTracker().tracker.fields.filter(({ replacedBy }) => !replacedBy)
  return (
    <TermSection
      editor={editor}
      title="Custom fields"
      about="Properties of your own, on every issue. Lists can show them, and filter and sort by them."
      blank={(id) => ({ id, name: '', type: 'text' })}
    >
      <TermRows label="Custom fields">
        {fields.map((field) => (
          <FieldRow key={field.id} field={field} />
        ))}
      </TermRows>
      {liveTerms(fields).length === 0 && (
        <NoTerms>No custom fields yet. Add one for an estimate, a severity or the version affected.</NoTerms>
      )}
      <DeletedTerms kind="field" title="Deleted fields" detailOf={({ type }) => FIELD_TYPE_NAMES[type]} />
    </TermSection>
  )
}

function FieldRow({ field }: { field: Field }) {
  const name = FIELD_TYPE_NAMES[field.type]
  const Icon = FIELD_TYPE_ICONS[field.type]
  const key = fieldKey(field.name)
  const qualifier = (
    <code className={classes.qualifier} title="Type this in the filter box">
      {FIELD_PREFIX}
      {key}:
    </code>
  )
  return (
    <TermRow
      editor={editor}
      term={field}
      icon={<Icon size={16} />}
      detail={isRequired(field) ? `${name} · Required` : name}
      facts={key ? qualifier : 'To filter by it, put a letter or digit in its name'}
    >
      {hasChoices(field) && <FieldChoices field={field} />}
    </TermRow>
  )
}

function FieldInputs({ term, isNew, onChange }: InputsProps<Field>) {
  return (
    <>
      {isNew && (
        <NativeSelect
          label="Type"
          description="This cannot be changed later."
          data={FIELD_TYPES.map((value) => ({ value, label: FIELD_TYPE_NAMES[value] }))}
          value={term.type}
          onChange={(event) => onChange({ type: FIELD_TYPES[event.currentTarget.selectedIndex] })}
        />
      )}
      {term.type !== 'checkbox' && (
        <Checkbox
          mt={4}
          label="Required on the form for a new issue"
          checked={term.required ?? false}
          onChange={(event) => onChange({ required: event.currentTarget.checked || undefined })}
        />
      )}
    </>
  )
}
