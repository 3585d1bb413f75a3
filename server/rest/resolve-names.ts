import { randomUUID } from 'node:crypto'
import { choicesOf, choicesValue, hasChoices } from '#shared/model/custom-field.ts'
import { nameSchema } from '#shared/model/fields.ts'
import type { Issue } from '#shared/model/issue.ts'
import { namedPerson, type PersonId, personName } from '#shared/model/person.ts'
import { findTerm, findTermByName, liveTerms, sameName, type Term } from '#shared/model/term.ts'
import { GREY, isClosed, statusFor, type Tracker } from '#shared/model/tracker.ts'
import { fieldValue } from '#shared/operations/field-value.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { Problem } from '#shared/operations/problem.ts'
import type { ApiFieldValue } from '#shared/rest/answers.ts'
import type { IssueRequest } from '#shared/rest/requests.ts'
import { invalid } from '../http/api-error.ts'
import type { Queryable } from '../store/database.ts'
import { findIssue } from './find-issue.ts'

export type IssueValues = Awaited<ReturnType<typeof resolveNames>>['values']

/** A request's values as operations take them, and the intents that make the terms which it names anew. */
export async function resolveNames(
  database: Queryable,
  tracker: Tracker,
  me: PersonId,
  request: IssueRequest,
  issue?: Issue,
) {
  const intents: Intent[] = []
  const trackerId = tracker.id

  function idOf(kind: 'label' | 'milestone' | 'choice', terms: Term[], name: string, more = {}) {
    const found = findTermByName(terms, name)
    if (found) return found.id
    const args = { id: randomUUID(), name: name.trim(), ...more }
    intents.push({ name: `${kind}.create`, trackerId, args } as Intent)
    return args.id
  }

  function customValue([name, value]: [string, ApiFieldValue | null]): [string, string | null] {
    const refuse = (message: string) => invalid(`fields.${name}`, message)
    const field = findTermByName(tracker.fields, name)
    if (!field) throw refuse('The tracker has no such field.')
    const texts = [value ?? []].flat().map(String)
    if (field.type !== 'choices' && texts.length > 1) throw refuse('It takes one value.')
    if (hasChoices(field)) {
      if (texts.length > 200 || texts.some((text) => !nameSchema.safeParse(text).success))
        throw refuse('Expected the names of choices.')
      const more = { fieldId: field.id, color: GREY }
      return [
        field.id,
        choicesValue(texts.map((text) => idOf('choice', choicesOf(tracker, field), text, more))),
      ]
    }
    try {
      return [field.id, fieldValue(tracker, field, texts[0] ?? '')]
    } catch (error) {
      throw error instanceof Problem ? refuse(error.message) : error
    }
  }

  const { title, body, priority, dueOn, labels, assignees, milestone, parentId, fields = {} } = request
  const parent = parentId ? await findIssue(database, trackerId, String(parentId)) : undefined
  if (parentId && (!parent || parent.deletedAt)) throw invalid('parentId', 'The tracker has no such issue.')

  const values = {
    ...{ title, priority, dueOn },
    body: body === null ? '' : body,
    statusId: statusIdOf(request, tracker, issue),
    labelIds: labels?.map((name) => idOf('label', tracker.labels, name, { color: GREY })),
    assignees: assignees?.map((name) => (name === '@me' ? me : personOf(name, tracker, issue))),
    milestoneId: milestone && idOf('milestone', tracker.milestones, milestone),
    parentId: parentId === null ? null : parent?.id,
    fields: Object.fromEntries(Object.entries(fields).map(customValue)),
  }
  return { intents, values }
}

function statusIdOf({ status, state }: IssueRequest, tracker: Tracker, issue: Issue | undefined) {
  if (status) {
    const named = findTermByName(tracker.statuses, status)
    if (!named)
      throw invalid(
        'status',
        `Expected one of ${liveTerms(tracker.statuses)
          .map(({ name }) => `“${name}”`)
          .join(', ')}.`,
      )
    if (state && isClosed(named) !== (state === 'closed'))
      throw invalid('state', `The status “${named.name}” is not ${state}.`)
    return named.id
  }
  const isAlready = issue && isClosed(findTerm(tracker.statuses, issue.statusId)) === (state === 'closed')
  return state && !isAlready ? statusFor(tracker, state === 'closed' ? 'done' : 'todo').id : undefined
}

/** Someone who is assigned already comes first, so that sending back what was read changes nothing. */
function personOf(name: string, { members }: Tracker, issue: Issue | undefined): PersonId {
  const people = [...(issue?.assignees ?? []), ...members.filter(({ role }) => role).map(({ id }) => id)]
  return (
    people.find((id) => id === name || sameName(personName(members, id), name)) ?? namedPerson(name.trim())
  )
}
