import { findReferenced } from '../markdown/references.ts'
import {
  customSlot,
  fieldIdOf,
  type HistoryEntry,
  isCustom,
  type Slot,
  type SlotValue,
} from '../model/history.ts'
import { spellFieldValue } from '../model/spell-field-value.ts'
import { findTerm, findTermByName, type Term } from '../model/term.ts'
import { type Move, personThere } from './move.ts'
import { nameIn, nameOnly } from './name-only.ts'

/** The issue's history as the destination can show it. What has no id there keeps its name. */
export function moveHistory(move: Move): HistoryEntry[] {
  const [from, to] = [move.from.tracker, move.to.tracker]
  const person = (id: string) => personThere(move, id)

  const term = (list: 'statuses' | 'labels' | 'milestones') => (id: string) => {
    const name = findTerm<Term>(from[list], id)?.name
    return name ? (findTermByName<Term>(to[list], name)?.id ?? nameOnly(name)) : id
  }
  function issue(id: string) {
    if (nameIn(id)) return id
    const number = findReferenced(move.from.summaries, id)?.number
    return nameOnly(number ? `${from.name} #${number}` : `an issue of ${from.name}`)
  }
  const link = (text: string) => text.replace(/(?<=:).*/s, issue)

  function slot<Name extends Slot['field']>(field: Name) {
    const custom = isCustom(field) ? findTerm(from.fields, fieldIdOf(field)) : undefined
    const moves: Record<string, (id: string) => string> = {
      statusId: term('statuses'),
      milestoneId: term('milestones'),
      parentId: issue,
    }
    const moveValue = custom
      ? (value: string) => nameOnly(spellFieldValue(from, custom, value))
      : moves[field]
    return {
      field: custom ? customSlot(nameOnly(custom.name)) : field,
      value: (value: SlotValue) => (value && moveValue ? moveValue(value) : value),
    }
  }

  return move.issue.history.map((original): HistoryEntry => {
    const entry = { ...original, by: person(original.by) }
    if (entry.type === 'changed') {
      const { field, value } = slot(entry.field)
      return { ...entry, field, from: value(entry.from), to: value(entry.to) }
    }
    if (entry.type === 'set-aside') {
      const { field, value } = slot(entry.field)
      return { ...entry, field, value: value(entry.value), author: person(entry.author) }
    }
    if (!('added' in entry) || entry.type === 'attached') return entry
    const item = { labelled: term('labels'), assigned: person, linked: link }[entry.type]
    return { ...entry, added: entry.added.map(item), removed: entry.removed.map(item) }
  })
}
