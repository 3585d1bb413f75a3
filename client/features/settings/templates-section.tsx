import { IconTemplate } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { DeletedTerms } from '#client/ui/terms/deleted-terms.tsx'
import type { TermEditor } from '#client/ui/terms/term-editor.ts'
import { TermRow } from '#client/ui/terms/term-row.tsx'
import { NoTerms, TermRows, TermSection } from '#client/ui/terms/term-section.tsx'
import type { Template } from '#shared/model/template.ts'
import { liveTerms, shownTerms } from '#shared/model/term.ts'
import { TemplateInputs } from './template-inputs.tsx'

const PREVIEW_CHARS = 200

const previewOf = ({ title, body }: Template) => (title ?? body).slice(0, PREVIEW_CHARS)

const editor: TermEditor<'template'> = { kind: 'template', exampleName: 'Bug report', Inputs: TemplateInputs }

export function TemplatesSection() {
  const { templates } = useTracker().tracker
  return (
    <TermSection
      editor={editor}
      title="Templates"
      about="A template fills in the form for a new issue."
      blank={(id) => ({ id, name: '', body: '' })}
    >
      <TermRows label="Templates">
        {templates.toSorted(byName).map((template) => (
          <TemplateRow key={template.id} template={template} />
        ))}
      </TermRows>
      {liveTerms(templates).length === 0 && (
        <NoTerms>No templates yet. Add one with the questions that every bug report should answer.</NoTerms>
      )}
      <DeletedTerms kind="template" title="Deleted templates" detailOf={previewOf} />
    </TermSection>
  )
}

function TemplateRow({ template }: { template: Template }) {
  const { priority, labelIds = [] } = template
  const labels = shownTerms(useTracker().tracker.labels, labelIds)
  return (
    <TermRow
      editor={editor}
      term={template}
      icon={<IconTemplate size={16} />}
      detail={previewOf(template)}
      facts={
        (priority || labels.length > 0) && (
          <>
            {priority && <PriorityIcon priority={priority} labelled />}
            {labels.length > 0 && formatCount(labels.length, 'label')}
          </>
        )
      }
    />
  )
}
