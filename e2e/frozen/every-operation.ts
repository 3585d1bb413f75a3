import { randomUUID as newId } from 'node:crypto'
import { toLink } from '#shared/model/link.ts'
import { namedPerson } from '#shared/model/person.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'

const color = '#2f9e44'
const change = <T>(base: T, value: T) => ({ base, value })
const renamed = (id: string, base: string, value: string) => ({ id, name: change(base, value) })

/** Ada makes the tracker "Orchard", makes and erases another, and leaves "Garden" to Bo. Only the last four are refused. */
export function everyOperation(known: { adaId: string; boId: string; gardenId: string }): Intent[] {
  const [trackerId, shedId, pears, plums, spam] = [newId(), newId(), newId(), newId(), newId()]
  const [label, milestone, status, field, choice] = [newId(), newId(), newId(), newId(), newId()]
  const [view, ownView, template, commentId, slip, file] = [
    newId(),
    newId(),
    newId(),
    newId(),
    newId(),
    newId(),
  ]
  const statuses = defaultStatuses(newId)
  const on = (place: object, steps: [Intent['name'], object?][]) =>
    steps.map(([name, args = {}]) => ({ name, args, ...place }) as Intent)
  const imported = { author: namedPerson('Cy'), createdAt: 1e12 }

  return [
    ...on({ trackerId }, [
      ['tracker.create', { name: 'Trees', statuses }],
      ['tracker.rename', change('Trees', 'Orchard')],
      ['tracker.take-reports', { on: true }],
      ['tracker.reserve-numbers', { upTo: 10 }],
      ['label.create', { id: label, name: 'fruit', color }],
      ['label.edit', renamed(label, 'fruit', 'harvest')],
      ['milestone.create', { id: milestone, name: 'Summer' }],
      ['milestone.edit', renamed(milestone, 'Summer', 'Autumn')],
      ['status.create', { id: status, name: 'Growing', color, category: 'started' }],
      ['status.edit', renamed(status, 'Growing', 'Ripening')],
      ['status.delete', { statusId: status, replacementId: statuses[0]?.id }],
      ['status.restore', { statusId: status }],
      ['field.create', { id: field, name: 'Place', type: 'choice' }],
      ['field.edit', renamed(field, 'Place', 'Row')],
      ['choice.create', { id: choice, fieldId: field, name: 'East', color }],
      ['choice.edit', renamed(choice, 'East', 'West')],
      ['view.create', { id: view, name: 'All', query: 'is:open', layout: 'list' }],
      ['view.edit', renamed(view, 'All', 'Open')],
      ['template.create', { id: template, name: 'Job', body: 'Which tree?' }],
      ['template.edit', { id: template, body: change('Which tree?', 'Which row?') }],
      ['tracker.delete'],
      ['tracker.restore'],
    ]),
    ...on({ trackerId, issueId: plums }, [
      [
        'issue.import',
        {
          number: 2,
          title: 'Net the plums',
          source: { tool: 'GitHub', key: '2' },
          ...imported,
          comments: [{ id: newId(), body: 'Birds!', ...imported }],
        },
      ],
      ['issue.move', { trackerId: known.gardenId, issueId: newId() }],
    ]),
    ...on({ trackerId, issueId: pears }, [
      ['issue.create', { number: 1, title: 'Pears', body: 'Soon', milestoneId: milestone, statusId: status }],
      [
        'issue.edit',
        {
          title: change('Pears', 'Pick'),
          priority: change('none', 'high'),
          fields: { [field]: change(null, choice) },
        },
      ],
      ['issue.edit', { title: change('Pears', 'Prune') }],
      ['conflict.resolve', { field: 'title', other: 'Prune', ...change('Pick', 'Pick and prune') }],
      ['issue.label', { add: [label], remove: [] }],
      ['issue.assign', { add: [known.adaId], remove: [] }],
      ['issue.link', { add: [toLink('related', plums)], remove: [] }],
      ['issue.rank', { rank: 1.5 }],
      ['issue.attach', { id: file, name: 'map.txt', type: 'text/plain', bytes: 1 }],
      ['issue.detach', { id: file }],
      ['issue.accept'],
      ['comment.add', { commentId, body: 'Bring a ladder' }],
      ['comment.edit', { commentId, body: change('Bring a ladder', 'Bring two ladders') }],
      ['comment.delete', { commentId }],
      ['comment.restore', { commentId }],
      ['comment.reply', { commentId: slip, body: 'Wrong issue' }],
      ['comment.purge', { commentId: slip }],
      ['issue.delete'],
      ['issue.restore'],
    ]),
    ...on({ trackerId, issueId: spam }, [
      ['issue.create', { number: 3, title: 'Spam' }],
      ['issue.purge', { number: 3 }],
    ]),
    ...on({ trackerId: shedId }, [
      ['tracker.create', { name: 'Shed', statuses: defaultStatuses(newId) }],
      ['tracker.purge'],
    ]),
    ...on({ trackerId: known.gardenId }, [
      ['member.set-role', { memberId: known.boId, ...change('editor', 'owner') }],
      ['member.leave'],
    ]),
    ...on({}, [
      ['personal.follow', { issueId: pears, choice: 'mute' }],
      ['personal.read', { counts: { [pears]: 2 } }],
      ['personal.star', { trackerId, starred: true }],
      ['personal.create-view', { id: ownView, trackerId, name: 'Me', query: 'assignee:me', layout: 'board' }],
      ['personal.edit-view', renamed(ownView, 'Me', 'Mine')],
    ]),
    ...on({ trackerId }, [['member.join', { role: 'editor' }], ['member.rename']]),
    ...on({ trackerId, issueId: newId() }, [['issue.report', { title: 'Wasps', body: 'By the gate' }]]),
    ...on({ trackerId, issueId: pears }, [['comment.answer', { commentId: newId(), body: 'Thanks' }]]),
  ]
}
