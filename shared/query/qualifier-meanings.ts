import type { Field } from '../model/custom-field.ts'
import type { Tracker } from '../model/tracker.ts'
import { fieldQualifiers } from './match-field.ts'

/** The most used come first, since the first that a word begins is the one that is offered. */
const BUILT_IN = {
  is: 'Open, closed, or in another state',
  status: 'Has this status',
  label: 'Has this label',
  assignee: 'Assigned to this person',
  priority: 'Has this priority',
  milestone: 'Belongs to this milestone',
  author: 'Opened by this person',
  no: 'Lacks this property',
  has: 'Has any value for this property',
  due: 'Due on a day, or in a range',
  created: 'Opened on a day, or in a range',
  updated: 'Last changed on a day, or in a range',
  closed: 'Closed on a day, or in a range',
  'days-to-close': 'Took this many whole days to close',
  comments: 'Has this many comments',
  commenter: 'Has a comment by this person',
  mentions: 'Mentions this person',
  involves: 'Author, assignee, commenter or mentioned',
  parent: 'A sub-issue of the issue with this number',
  in: 'Where words are looked for',
  sort: 'The order of the issues',
}

const FIELD_VERBS: Record<Field['type'], string> = {
  text: 'contains this text',
  number: 'is a number, or in a range such as >3',
  date: 'is on a day, or in a range',
  checkbox: 'is ticked or not',
  choice: 'is this choice',
  choices: 'includes this choice',
}

/** Every qualifier that this tracker's queries can use, with what it means. */
export const qualifierMeanings = (tracker: Tracker) =>
  new Map([
    ...Object.entries(BUILT_IN),
    ...fieldQualifiers(tracker).map(({ qualifier, field }): [string, string] => [
      qualifier,
      `${field.name} ${FIELD_VERBS[field.type]}`,
    ]),
  ])
