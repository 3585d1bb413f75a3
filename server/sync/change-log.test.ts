import { afterAll, expect, onTestFinished, test } from 'vitest'
import { LIMITS } from '#shared/limits.ts'
import { createTestApp } from '../testing/test-app.ts'
import { createTeam, signUpPeople } from '../testing/test-team.ts'
import { applyBatch } from './apply-batch.ts'
import { newComment, newIssue, wireClient } from './testing/wire-client.ts'

const app = await createTestApp()
const { pool } = app
const people = await signUpPeople(app)
afterAll(app.close)

const logOf = async (trackerId) =>
  (await pool.query('SELECT * FROM changes WHERE stream_id = $1 ORDER BY version', [trackerId])).rows
const statuses = (verdicts) => verdicts.map(({ status, code }) => code ?? status)

test('every way of writing is logged once, in order, and what is refused or repeated is not', async () => {
  const { owner, on, trackerId, report } = await createTeam(app, people)
  const earlier = (await logOf(trackerId)).length
  const pushed = owner.stamp(newComment(on, 'Pushed'))
  await owner.push([pushed])
  await owner.push([pushed, owner.stamp(newComment(on, ''))])
  await people.editor.post(`/api/v1/trackers/${trackerId}/issues/1/comments`, { body: 'By the API' })
  await report({ text: 'From the form' })
  const resent = owner.stamp(newComment(on, 'Sent again'))
  await owner.push([resent], { resent: [resent.id] })

  expect((await logOf(trackerId)).slice(earlier)).toMatchObject([
    {
      operation_id: pushed.id,
      actor_id: people.owner.account.id,
      args: { body: 'Pushed' },
      is_repeat: false,
    },
    { name: 'comment.add', actor_id: people.editor.account.id, effects: { comments: [{ change: 'added' }] } },
    { name: 'issue.report', effects: { created: true } },
    { operation_id: resent.id, is_repeat: true },
  ])
})

test('the log grows with an edit, not with the text that it was made to', async () => {
  const { owner, on, trackerId } = await createTeam(app, people)
  const text = (count) => `Edit ${count}\n${'The posts are rotten.\n'.repeat(1000)}End ${count}`
  const edit = (base, value) => ({ name: 'issue.edit', ...on, args: { body: { base, value } } })
  await owner.send(edit('', text(0)))
  const before = JSON.stringify(await logOf(trackerId)).length
  for (let count = 0; count < 10; count++) await owner.send(edit(text(count), text(count + 1)))
  expect(JSON.stringify(await logOf(trackerId)).length - before).toBeLessThan(text(0).length)
})

test('a change for which an issue has no room is refused alone, and the issue can still be changed a little', async () => {
  const { owner, on, trackerId, read } = await createTeam(app, people)
  const elsewhere = newIssue(await owner.createTracker())
  // As an older Cairn may have stored it.
  await pool.query(
    `UPDATE issues SET doc = jsonb_set(doc, '{body}', to_jsonb(repeat('x', $2))), size = $2 WHERE stream_id = $1`,
    [trackerId, LIMITS.recordChars + 1],
  )
  const verdicts = await owner.send(
    newComment(on, 'y'.repeat(5000)),
    newComment(on, 'Carried on in #2'),
    elsewhere,
  )
  expect(statuses(verdicts)).toEqual(['too-large', 'applied', 'applied'])
  expect(verdicts[0].message).toContain('at most 25 MB')
  expect((await read(on.issueId)).comments).toMatchObject([{ body: 'Carried on in #2' }])
})

test('an operation that PostgreSQL cannot store is refused alone, and the rest of its push lands', async () => {
  const { owner, on, trackerId, read } = await createTeam(app, people)
  await pool.query(`
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE program_limit_exceeded; END $$;
    CREATE TRIGGER refuse BEFORE UPDATE ON issues FOR EACH ROW
    WHEN (NEW.doc::text LIKE '%the last straw%') EXECUTE FUNCTION refuse()`)
  onTestFinished(() => pool.query('DROP FUNCTION refuse CASCADE'))

  const elsewhere = newIssue(await owner.createTracker())
  const comments = ['Before', 'the last straw', 'After'].map((body) => newComment(on, body))
  const verdicts = await owner.send(...comments, newIssue(trackerId), elsewhere)
  expect(statuses(verdicts)).toEqual(['applied', 'too-large', 'applied', 'applied', 'applied'])
  expect((await read(on.issueId)).comments).toMatchObject([{ body: 'Before' }, { body: 'After' }])
})

test('other requests get turns while a long push is applied', async () => {
  const { on, trackerId: streamId } = await createTeam(app, people)
  const client = await pool.connect()
  onTestFinished(() => client.release(true))
  await client.query('BEGIN')

  let turns = 0
  let timer = setImmediate(function count() {
    turns++
    timer = setImmediate(count)
  })
  onTestFinished(() => clearImmediate(timer))
  // Each operation notes the turn in which the server reads it, and takes as long as a costly merge.
  const readInTurn = []
  const operations = Array.from({ length: 10 }, (_, index) => {
    const { name, ...operation } = wireClient(people.owner).stamp(newComment(on, 'One of many'))
    function slowName() {
      readInTurn[index] = turns
      for (const end = performance.now() + 3; performance.now() < end; );
      return name
    }
    return Object.defineProperty(operation, 'name', { get: slowName, enumerable: true })
  })
  await applyBatch(client, { streamId, actor: people.owner.account, operations })
  expect(new Set(readInTurn).size).toBe(10)
})
