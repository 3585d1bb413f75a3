import type { Template } from '#shared/model/template.ts'
import type { NewIssueDraft } from './new-issue-draft.ts'

/**
 * Puts one template in the place of another, either of which may be none. Only what the earlier one wrote and
 * nobody has touched is taken out. A typed title stays, and the new description goes below a typed one.
 */
export function applyTemplate(draft: NewIssueDraft, earlier?: Template, chosen?: Template): NewIssueDraft {
  const isTyped = draft.title.trim() && draft.title !== earlier?.title
  const typedBody = withoutEnd(draft.body, earlier?.body ?? '')
  const ownPriority = draft.priority === earlier?.priority ? 'none' : draft.priority
  const ownLabels = draft.labelIds.filter((id) => !earlier?.labelIds?.includes(id))
  return {
    ...draft,
    templateId: chosen?.id ?? null,
    title: isTyped ? draft.title : (chosen?.title ?? ''),
    body: [typedBody, chosen?.body].filter((part) => part?.trim()).join('\n\n'),
    priority: ownPriority === 'none' ? (chosen?.priority ?? 'none') : ownPriority,
    labelIds: [...new Set([...ownLabels, ...(chosen?.labelIds ?? [])])],
  }
}

function withoutEnd(body: string, end: string) {
  if (body === end) return ''
  return end && body.endsWith(`\n\n${end}`) ? body.slice(0, -end.length - 2) : body
}
