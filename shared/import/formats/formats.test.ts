import { expect, test } from 'vitest'
import { encode, imported } from '../testing/import-files.ts'

const JIRA = `Summary,Issue key,Issue id,Issue Type,Status,Priority,Assignee,Assignee Id,Reporter,Reporter Id,Created,Resolved,Due date,Labels,Labels,Description,Fix versions,Outward issue link (Blocks),Inward issue link (Blocks),Attachment,Custom field (Rank),Custom field (Story Points),Comment,Comment,Parent,Status Category
Mend the gate,YARD-7,10007,Bug,Shelved,Highest,Ann Lee,a:1,Bo Diaz,b:2,03/Feb/26 1:05 PM,04/Feb/26 12:10 AM,09/Feb/26 12:00 AM,wood,outside,"It *creaks*: !gate.png|width=20!",Spring,YARD-2,,03/Feb/26 1:06 PM;b:2;gate.png;https://jira.example/9,0|i1:,3.0,"03/Feb/26 2:00 PM;a:1;Oil; then ask [~accountid:b:2]",03/Feb/26 3:00 PM;c:3;Done,10002,Done
Garden,YARD-2,10002,Epic,Sketching,Low,,,Bo Diaz,b:2,01/Feb/26 9:00 AM,,,,,,,,YARD-7,,0|i2:,,,,,In Progress
`

test('Jira: keys, repeated columns, markup, account ids, parents, links and custom statuses', async () => {
  const { format, issues, warnings } = await imported(JIRA)
  const file = '[gate.png](https://jira.example/9)'
  expect([format, warnings]).toEqual(['Jira CSV', []])
  expect(issues).toMatchObject([
    { number: 2, status: 'Sketching', state: 'open', links: [] },
    {
      ...{ number: 7, source: { key: 'YARD-7' }, status: 'Shelved', state: 'closed', priority: 'urgent' },
      ...{ author: 'Bo Diaz', assignees: ['Ann Lee'], labels: ['wood', 'outside'], milestone: 'Spring' },
      ...{ createdAt: '2026-02-03T13:05:00.000Z', closedAt: '2026-02-04T00:10:00.000Z', dueOn: '2026-02-09' },
      ...{ parent: 2, links: ['blocks 2'], body: `It **creaks**: ${file}\n\n**Attachments**\n\n- ${file}` },
      comments: [
        ['Ann Lee', '2026-02-03T14:00:00.000Z', 'Oil; then ask @Bo Diaz'],
        ['c:3', '2026-02-03T15:00:00.000Z', 'Done'],
      ],
    },
  ])
  expect(issues[1].fields).toEqual({ 'Issue Type': 'Bug', 'Story Points': 3 })
  expect(
    (await imported(JIRA.replace('(Rank)', '（Rank）').replace('(Blocks)', '（Blocks）'))).issues,
  ).toEqual(issues)
})

test.each([
  [
    'Résumé,Clé de ticket,État,Création,Rapporteur,ID de rapporteur,Commentaire',
    'Terminé(e)',
    '05/déc./25 4:30 PM',
  ],
  [
    'Zusammenfassung,Vorgangsschlüssel,Status,Erstellt,Autor,ID des Autors,Kommentar',
    'Fertig',
    '05.12.2025 16:30',
  ],
  [
    'Resumen,Clave de incidencia,Estado,Creada,Informador,ID del informador,Comentario',
    'Finalizada',
    '05/dic/25 4:30 p. m.',
  ],
  ['要約,課題キー,ステータス,作成日,報告者,報告者 ID,コメント', '完了', '05/12月/25 午後4:30'],
  ['概要,问题关键字,状态,创建日期,报告人,报告人 ID,评论', '完成', '05/十二月/25 4:30 下午'],
])('Jira in another language: %s', async (header, status, date) => {
  const { format, issues } = await imported(
    `${header}\nGate,YARD-7,${status},${date},Ann,a:1,${date};a:1;Hi\n`,
  )
  const createdAt = '2025-12-05T16:30:00.000Z'
  expect(format).toBe('Jira CSV')
  expect(issues).toMatchObject([
    { number: 7, title: 'Gate', state: 'closed', createdAt, comments: [['Ann', createdAt, 'Hi']] },
  ])
})

test.each([
  'Summary,Issue key,Issue id,Updated,Resolved,Parent,Outward issue link (Blocker)',
  '요약,이슈 키,이슈 ID,업데이트,해결됨,상위 항목,나가는 방향 이슈 연결 (Blocks)',
  'Resumo,Chave da item,ID da item,Atualizado(a),Resolvido,Pai,Link externo (Blocks)',
])('Jira: dates, parents and links under %s', async (header) => {
  const { issues } = await imported(`${header}\nOne,A-1,101,2026-01-03,2026-01-02,102,A-2\nTwo,A-2,102,,,,\n`)
  expect(issues[0]).toMatchObject({ state: 'closed', parent: 2, links: ['blocks 2'] })
  expect(issues[0].fields).toEqual({})
})

test('Linear: the day of archiving is a field', async () => {
  const { issues } = await imported('ID,Team,Title,Triaged,Archived\nA-1,A,One,,2026-01-02T03:04:05Z\n')
  expect(issues[0].fields.Archived).toBe('2026-01-02')
})

test('GitLab: newer exports name the assignees in the plural', async () => {
  const { issues } = await imported(
    'IID,Title,Author Username,Assignee(s),Assignee(s) Username(s)\n1,One,ann,"Ann Lee, Bo Diaz","ann, bo"\n',
  )
  expect([issues[0].assignees, issues[0].fields]).toEqual([['ann', 'bo'], {}])
})

test('Jira: a parent can be in another of the files', async () => {
  const header = 'Summary,Issue key,Issue id,Parent id\n'
  const { issues } = await imported([`${header}Child,A-2,102,101\n`, `${header}Parent,A-1,101,\n`])
  expect(issues.map(({ parent }) => parent)).toEqual([undefined, 1])
})

test('Linear: guards, short rows, statuses told by their dates, and due days east of Greenwich', async () => {
  const at = (day) => `Mon Mar ${day} 2026 22:00:00 GMT+0000 (GMT)`
  const { format, issues } =
    await imported(`ID,Team,Title,Description,Status,Priority,Labels,Cycle Number,Completed,Canceled,Due Date,Parent issue,Roadmaps
WEB-1,Web,Launch,'- [ ] go,Live,No priority,"a, b",,${at('02')},,${at('09')},
WEB-2,Web,'-v' is ignored,,Parked,Urgent,,,,${at('02')},,WEB-1`)
  expect(format).toBe('Linear CSV')
  expect(issues).toMatchObject([
    { body: '- [ ] go', status: 'Live', state: 'closed', labels: ['a', 'b'], dueOn: '2026-03-10' },
    {
      title: "'-v' is ignored",
      state: 'closed',
      priority: 'urgent',
      parent: 1,
      closedAt: '2026-03-02T22:00:00.000Z',
    },
  ])
})

test('GitLab: different issues with one id are both kept, and a repeat is not', async () => {
  const row = (title, state) =>
    `${title},4,https://gitlab.example/a/b/-/issues/4,${state},Ann Lee,ann,"ann,bo"\n`
  const { format, issues, warnings, skipped } = await imported(
    `Title,Issue ID,URL,State,Author,Author Username,Assignee Username\n${row('One', 'Closed')}${row('Two', 'Open').repeat(2)}`,
  )
  expect(format).toBe('GitLab CSV')
  expect(issues).toMatchObject([
    { number: 4, status: 'Done', author: 'ann', assignees: ['ann', 'bo'], source: { key: 'a/b#4' } },
    { number: 5, status: 'Todo' },
  ])
  expect(warnings[0]).toContain('share 1 id (#4)')
  expect(skipped).toEqual([{ reason: 'repeated entries', count: 1 }])
})

test('Bugzilla: the first comment is the description, and its CSV names the same bugs', async () => {
  const time = '2026-01-02T03:04:05Z'
  const bug = {
    ...{ id: 31, summary: 'Leak', status: 'MOVED', is_open: false, priority: 'P1', target_milestone: '---' },
    ...{
      creator: 'ann@example.org',
      creator_detail: { name: 'ann@example.org', real_name: 'Ann' },
      creation_time: time,
    },
    ...{ keywords: ['crash', 'perf'], op_sys: 'Linux', depends_on: [32] },
  }
  const comments = ['It leaks[1]\n\n[1]: https://example.org', 'Still'].map((text, id) => ({
    id,
    text,
    creator: 'ann@example.org',
    time,
  }))
  const bugs = [bug, { id: 32, summary: 'Cause', status: 'NEW', is_open: true }]
  const { format, issues, tracker } = await imported([{ bugs: { 31: { comments } } }, { bugs }])
  expect(format).toBe('Bugzilla JSON')
  expect(issues).toMatchObject([
    {
      ...{
        body: 'It leaks[1]\n\n\\[1]: https://example.org',
        state: 'closed',
        priority: 'urgent',
        milestone: null,
        labels: ['crash', 'perf'],
      },
      ...{ fields: { OS: 'Linux' }, comments: [['Ann', '2026-01-02T03:04:05.000Z', 'Still']] },
    },
    { state: 'open', links: ['blocks 31'] },
  ])

  const csv = 'bug_id,bug_status,resolution,short_desc\n31,RESOLVED,FIXED,Leak\n33,PARKED,---,Later\n'
  const again = await imported(csv, {}, tracker)
  expect(again.format).toBe('Bugzilla CSV')
  expect(again.issues.map(({ number, state }) => [number, state])).toEqual([
    [31, 'closed'],
    [32, 'open'],
    [33, 'open'],
  ])
})

test('Redmine: Japanese in Shift_JIS, and English with relations', async () => {
  const japanese = await imported(
    encode(
      '#,トラッカー,親チケット,ステータス,優先度,題名,期日\n5,機能,,終了,高め,画面の表示,2026/04/01\n6,バグ,5,解決,通常,帳票,\n',
      'shift_jis',
    ),
  )
  expect(japanese).toMatchObject({ format: 'Redmine CSV', encoding: 'shift_jis' })
  expect(japanese.issues).toMatchObject([
    { title: '画面の表示', state: 'closed', priority: 'high', dueOn: '2026-04-01' },
    { state: 'open', parent: 5 },
  ])

  const { issues } = await imported(`#,Tracker,Status,Subject,Parent task,Closed,Related issues
1,Bug,Feedback,Reopened,,01/20/2026 09:14 PM,"Blocked by #2, Related to #3"
2,Bug,Rejected,Two,Bug #1: Reopened,,Blocks #1
3,Bug,New,Three,,,Related to #1
`)
  expect(issues).toMatchObject([
    { state: 'open', links: ['related 3'] },
    { state: 'closed', parent: 1, links: ['blocks 1'] },
    { links: [] },
  ])
})

test('Trello: lists, archived cards, checklists, labels, fields and comments', async () => {
  const ann = { id: 'm1', fullName: 'Ann' }
  const card = {
    id: '695735a00000000000000001',
    idShort: 3,
    name: 'Paint',
    desc: 'Blue',
    idList: 'l1',
    idMembers: ['m1'],
  }
  const { format, project, issues, tracker } = await imported({
    ...{ id: 'b1', name: 'House', members: [ann], lists: [{ id: 'l1', name: 'Doing' }] },
    cards: [
      {
        ...card,
        labels: [{ name: 'walls, doors', color: 'red_dark' }],
        customFieldItems: [{ idCustomField: 'f1', value: { number: '4' } }],
      },
      { id: 'c2', idShort: 4, name: 'Old', idList: 'l1', closed: true },
    ],
    customFields: [{ id: 'f1', name: 'Litres' }],
    checklists: [
      {
        idCard: card.id,
        name: 'Steps',
        checkItems: [
          { name: 'Coat', pos: 2 },
          { name: 'Sand', pos: 1, state: 'complete' },
        ],
      },
    ],
    actions: [
      {
        id: 'a1',
        type: 'commentCard',
        date: '2026-01-03T00:00:00Z',
        memberCreator: ann,
        data: { card, text: 'Go' },
      },
    ],
  })
  expect([format, project]).toEqual(['Trello JSON', 'House'])
  expect(issues).toMatchObject([
    {
      ...{ number: 3, status: 'Doing', assignees: ['Ann'], labels: ['walls, doors'], fields: { Litres: 4 } },
      body: 'Blue\n\n**Checklists**\n\nSteps\n\n- [x] Sand\n- [ ] Coat',
      ...{ createdAt: '2026-01-02T03:04:00.000Z', comments: [['Ann', '2026-01-03T00:00:00.000Z', 'Go']] },
    },
    { status: 'Archived', state: 'closed', fields: { 'Former list': 'Doing' } },
  ])
  expect(tracker.settings().labels[0].color).toBe('#e5484d')
})

test('Cairn’s own CSV', async () => {
  const { issues } =
    await imported(`\uFEFFNumber,Title,Status,State,Priority,Labels,Assignees,Milestone,Due,Parent,Author,Created,Updated,Closed,Description,Cost
8,'=SUM(A1),Parked,closed,high,"a, b","Ann, Bo",v1,2026-03-31,#9,Ann,2026-01-02 03:04:05,,,'@ann look,'-2.5
9,Parent,Todo,open,none,,,,,,Ann,2026-01-02 03:04:05,,,,
`)
  expect(issues[0]).toMatchObject({
    ...{
      number: 8,
      title: '=SUM(A1)',
      status: 'Parked',
      state: 'closed',
      assignees: ['Ann', 'Bo'],
      parent: 9,
    },
    ...{ body: '@ann look', fields: { Cost: -2.5 } },
  })
})

test('files of two tools are refused, as is a tool’s file that was cut short', async () => {
  await expect(imported([JIRA, 'Title\nOne'])).rejects.toThrow('one after the other')
  await expect(imported(JIRA.slice(0, -40))).rejects.toThrow('on line 3, lacks cells')
})

test('text that was garbled before it was saved is kept, with a warning', async () => {
  const warningsOn = async (title) => (await imported([[{ number: 7, title }]])).warnings.join()
  expect(await warningsOn('Tests f├╝r alle')).toContain('#7 holds “f├╝r”')
  expect(await warningsOn('Tests für SÃO PAULO ├── src')).not.toContain('garbled')
})
