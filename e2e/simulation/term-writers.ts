import { FIELD_TYPES, hasChoices } from '#shared/model/custom-field.ts'
import { liveTerms, type Term } from '#shared/model/term.ts'
import { STATUS_CATEGORIES } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { color, commonName, lines, retype, type Screen, type Writer } from './screen.ts'

/** Renames a term, deletes it or brings it back. */
function editing(terms: (screen: Screen) => Term[] | undefined) {
  return {
    weight: 2,
    args(screen: Screen) {
      const term = screen.random.pick(terms(screen) ?? [])
      if (!term) return
      const { id, name, deleted = false } = term
      return screen.random.chance(60)
        ? { id, name: { base: name, value: commonName(screen) } }
        : { id, deleted: { base: deleted, value: !deleted } }
    },
  }
}

const newView = ({ random, word }: Screen) => ({
  id: random.id(),
  name: 'view',
  query: word(),
  layout: 'list' as const,
})

/** How the simulation's users change a tracker's statuses, labels, fields and the like. */
export const TERM_WRITERS = {
  'label.create': {
    weight: 6,
    args: (screen) => ({ id: screen.random.id(), name: commonName(screen), color }),
  },
  'milestone.create': { weight: 2, args: (screen) => ({ id: screen.random.id(), name: commonName(screen) }) },
  'status.create': {
    weight: 2,
    args: (screen) => ({
      id: screen.random.id(),
      name: commonName(screen),
      color,
      category: screen.random.pick(STATUS_CATEGORIES) ?? 'todo',
    }),
  },
  'status.delete': {
    weight: 4,
    args({ random, tracker }) {
      const [statusId = '', replacementId = ''] = [0, 1].map(
        () => random.pick(liveTerms(tracker.statuses))?.id,
      )
      return { statusId, replacementId }
    },
  },
  'status.restore': {
    weight: 2,
    args: ({ random, tracker }) => ({ statusId: random.pick(tracker.statuses)?.id ?? '' }),
  },
  'status.edit': {
    weight: 2,
    args(screen) {
      const status = screen.random.pick(screen.tracker.statuses)
      return status && { id: status.id, name: { base: status.name, value: commonName(screen) } }
    },
  },
  'label.edit': editing(({ tracker }) => tracker.labels),
  'milestone.edit': { ...editing(({ tracker }) => tracker.milestones), weight: 4 },
  'field.create': {
    weight: 10,
    args({ random }) {
      const type = random.pick([...FIELD_TYPES, 'text', 'choices'] as const) ?? 'text'
      return { id: random.id(), name: type, type }
    },
  },
  'field.edit': { ...editing(({ tracker }) => tracker.fields), weight: 4 },
  'choice.create': {
    weight: 14,
    args(screen) {
      const field = screen.random.pick(screen.tracker.fields.filter(hasChoices))
      return field && { id: screen.random.id(), fieldId: field.id, name: commonName(screen), color }
    },
  },
  'choice.edit': { ...editing(({ tracker }) => tracker.choices), weight: 8 },
  'view.create': { weight: 2, args: newView },
  'view.edit': { ...editing(({ tracker }) => tracker.views), weight: 4 },
  'personal.create-view': {
    weight: 2,
    args: (screen) => ({ ...newView(screen), trackerId: screen.tracker.id }),
  },
  'personal.edit-view': { ...editing(({ personal }) => personal?.views), weight: 4 },
  'template.create': {
    weight: 3,
    args: (screen) => ({ id: screen.random.id(), name: 'template', body: lines(screen, 2) }),
  },
  'template.edit': {
    weight: 6,
    args(screen) {
      const template = screen.random.pick(screen.tracker.templates)
      return (
        template && { id: template.id, body: { base: template.body, value: retype(screen, template.body) } }
      )
    },
  },
} satisfies { [Name in Intent['name']]?: Writer<Name> }
