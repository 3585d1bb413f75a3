import { randomUUID } from 'node:crypto'
import { newIssue, wireClient } from '../sync/testing/wire-client.ts'

export const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg=='

/** Signing up is slow, so tests share these accounts and make a new tracker each. */
export async function signUpPeople(app) {
  const people = {}
  for (const name of ['Owner', 'Editor', 'Viewer', 'Outsider'])
    people[name.toLowerCase()] = await app.signUp(name)
  return people
}

/** A tracker with one member of each role, an issue, and its report form on. */
export async function createTeam(app, people) {
  const owner = wireClient(people.owner)
  const trackerId = await owner.createTracker()
  const issue = newIssue(trackerId)
  await owner.send(issue, { name: 'tracker.take-reports', trackerId, args: { on: true } })

  const invite = async (body) =>
    (await people.owner.post(`/api/v1/trackers/${trackerId}/invitations`, body)).json()
  for (const role of ['editor', 'viewer']) {
    await people[role].post(`/api/v1/invitations/${(await invite({ role })).token}/accept`, {})
  }

  const read = async (id) =>
    (
      await app.pool.query(
        'SELECT doc FROM issues WHERE stream_id = $1 AND id = $2 UNION ALL SELECT doc FROM streams WHERE id = $2',
        [trackerId, id],
      )
    ).rows[0]?.doc

  async function report(fields = {}) {
    const token = randomUUID()
    await app.pool.query('DELETE FROM rate_limits')
    await app.visitor().post(`/api/v1/forms/${trackerId}/reports`, { token, text: 'It broke', ...fields })
    const { rows } = await app.pool.query('SELECT issue_id FROM reporters WHERE token = $1', [token])
    return { token, trackerId, issueId: rows[0]?.issue_id }
  }

  return { trackerId, owner, on: { trackerId, issueId: issue.issueId }, invite, report, read }
}
