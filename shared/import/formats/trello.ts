import * as z from 'zod/mini'
import { groupBy } from '../../group-by.ts'
import { checkRecord, sourceNumberSchema, sourceTimeSchema } from '../check-record.ts'
import { closes } from '../map-statuses.ts'
import type { JsonFormat, SourceRecord } from '../neutral.ts'
import { jsonRow } from '../table/json-row.ts'
import type { TableFormat } from '../table/table.ts'
import { categoryOf } from '../values/keywords.ts'
import { wordKey } from '../values/vocabulary.ts'
import { fileLink } from './file-link.ts'

const COLORS = new Map(
  Object.entries({
    ...{ green: '#2f9e6e', yellow: '#d9b106', orange: '#e8830c', red: '#e5484d', purple: '#8e5cd9' },
    ...{ blue: '#3b82f6', sky: '#12a5b8', lime: '#7cb518', pink: '#e0669f', black: '#6b7280' },
  }),
)

const id = z.string().check(z.maxLength(100))
const text = z.nullish(z.string())
const flag = z.nullish(z.boolean())
const listOf = <T>(item: z.ZodMiniType<T>) =>
  z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  )
const memberSchema = z.object({ id, fullName: text, username: text })
const placed = { name: text, pos: z.catch(z.coerce.number(), 0) }
const checklistSchema = z.object({
  ...placed,
  idCard: text,
  checkItems: listOf(z.object({ ...placed, state: text })),
})
const valueSchema = z.nullish(z.record(z.string(), z.unknown()))

const boardSchema = z.object({
  id,
  name: text,
  lists: listOf(z.object({ id, name: text, closed: flag })),
  members: listOf(memberSchema),
  checklists: listOf(checklistSchema),
  customFields: listOf(
    z.object({ id, name: z.string(), options: listOf(z.object({ id, value: valueSchema })) }),
  ),
  cards: z.array(
    z.object({
      ...{
        id,
        idShort: z.nullish(sourceNumberSchema),
        name: text,
        desc: text,
        idList: text,
        closed: flag,
        shortUrl: text,
      },
      ...{
        due: text,
        start: text,
        dueComplete: flag,
        dateLastActivity: text,
        dateClosed: text,
        idMemberCreator: text,
      },
      idMembers: listOf(id),
      labels: listOf(z.object({ name: text, color: text })),
      attachments: listOf(z.object({ name: text, url: text })),
      customFieldItems: listOf(z.object({ idCustomField: id, idValue: text, value: valueSchema })),
      badges: z.nullish(z.object({ comments: z.nullish(z.coerce.number()) })),
    }),
  ),
  actions: listOf(
    z.object({
      ...{ id, type: z.string(), date: sourceTimeSchema, memberCreator: z.nullish(memberSchema) },
      data: z.nullish(z.object({ text, card: z.nullish(z.object({ id: text })) })),
    }),
  ),
})

const rows: TableFormat = {
  tool: 'trello',
  name: 'Trello JSON',
  hasSingleValues: true,
  targetOf: ({ key }) =>
    key === 'url' || key === 'attachments'
      ? key
      : key === 'list'
        ? 'status'
        : key === 'checklists'
          ? 'body'
          : undefined,
}

/** A board, as “Export as JSON” saves it. */
export const trello: JsonFormat = {
  ...rows,
  rows,
  recognises: (value) => 'cards' in value && 'lists' in value,
  read: (value) => readBoard(checkRecord(boardSchema, value)),
}

const nameOf = (member?: z.infer<typeof memberSchema> | null) =>
  member?.fullName || member?.username || undefined
const inOrder = <T extends { pos: number }>(items: T[]) => items.toSorted((a, b) => a.pos - b.pos)
/** An id begins with the second in which it was made. */
const madeAt = (id: string) =>
  /^[0-9a-f]{24}$/.test(id) ? Number.parseInt(id.slice(0, 8), 16) * 1000 : undefined

const toTasks = ({ name, checkItems }: z.infer<typeof checklistSchema>) =>
  [
    `${name ?? ''}\n`,
    ...inOrder(checkItems).map((item) => `- [${item.state === 'complete' ? 'x' : ' '}] ${item.name ?? ''}`),
  ].join('\n')

function readBoard(board: z.infer<typeof boardSchema>): SourceRecord[] {
  const lists = new Map(board.lists.map((list) => [list.id, list]))
  const members = new Map(
    [...board.actions.flatMap((action) => action.memberCreator ?? []), ...board.members].map((member) => [
      member.id,
      member,
    ]),
  )
  const checklists = groupBy(inOrder(board.checklists), ({ idCard }) => idCard)
  const actions = groupBy(board.actions, ({ data }) => data?.card?.id)

  return board.cards.flatMap((card) => {
    const key = `${board.id}#${card.idShort ?? ''} ${card.id}`
    const list = lists.get(card.idList ?? '')
    const history = actions.get(card.id) ?? []
    const creation = history.find(({ type }) => /^(create|copy|email|convertTo)Card/.test(type))
    const createdAt = creation?.date ?? madeAt(card.id)
    const isArchived = card.closed || list?.closed
    const leavesList =
      (card.closed || card.dueComplete) && !list?.closed && !closes(categoryOf(list?.name ?? '') ?? 'todo')
    const labels = card.labels.map(({ name, color }) => ({
      name: name?.trim() || color || '',
      color: COLORS.get(color?.split('_')[0] ?? ''),
    }))
    const fields = board.customFields.map(({ id, name, options }) => {
      const item = card.customFieldItems.find(({ idCustomField }) => idCustomField === id)
      return [
        name,
        Object.values(item?.value ?? options.find((option) => option.id === item?.idValue)?.value ?? {}),
      ]
    })
    const cells = {
      Number: card.idShort,
      Title: card.name,
      Description: card.desc,
      Checklists: checklists.get(card.id)?.map(toTasks),
      List: leavesList ? (card.closed ? 'Archived' : 'Done') : list?.name,
      'Former list': leavesList ? list?.name : undefined,
      State: isArchived ? 'closed' : undefined,
      Labels: labels.map(({ name }) => name),
      Members: card.idMembers.map((id) => nameOf(members.get(id))),
      Due: card.due,
      Start: card.start,
      Author: nameOf(creation?.memberCreator ?? members.get(card.idMemberCreator ?? '')),
      Created: createdAt && new Date(createdAt).toISOString(),
      Updated: card.dateLastActivity,
      Closed: card.dateClosed,
      Attachments: card.attachments.flatMap(({ name, url }) => (url ? fileLink(name || url, url) : [])),
      URL: card.shortUrl,
    }
    const own = new Set(Object.keys(cells).map(wordKey))
    const custom = Object.fromEntries(
      fields.map(([name, value]) => [own.has(wordKey(String(name))) ? `${name} (field)` : name, value]),
    )
    const known = {
      key,
      project: board.name ?? undefined,
      labels,
      commentCount: card.badges?.comments ?? undefined,
    }
    const comments = history
      .filter(({ type }) => type === 'commentCard')
      .map(
        ({ id, date, memberCreator, data }): SourceRecord => ({
          type: 'comment',
          issueKey: key,
          comment: { key: id, author: nameOf(memberCreator), body: data?.text ?? '', createdAt: date },
        }),
      )
    return [jsonRow(`card ${card.idShort ?? card.id}`, { ...cells, ...custom }, known), ...comments]
  })
}
