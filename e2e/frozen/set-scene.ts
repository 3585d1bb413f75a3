import { createIssue, createTracker } from '#client/store/create.ts'
import { saveDraft } from '#client/store/drafts.ts'
import { addFile } from '#client/store/files/add-file.ts'
import { writeShadowDraft } from '#client/store/shadow-drafts.ts'
import { writeSetting } from '#client/sync/device-settings.ts'
import { newComment, wireClient } from '#server/sync/testing/wire-client.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { connectDevice, replicaIn } from '../simulation/connect-device.ts'
import type { RestorableServer } from '../simulation/restorable-server.ts'

/** Ada shares "Garden" with Bo. Her device has synced, had a change refused, and then worked offline. */
export async function setScene(server: RestorableServer, indexedDB: IDBFactory) {
  const [ada, bo] = [await server.signUp('Ada'), await server.signUp('Bo')]
  const { replica, sync } = connectDevice(ada, indexedDB)
  const trackerId = await createTracker(replica, 'Garden')
  async function attach(issueId: string, name: string, content: string) {
    const args = await addFile(replica, trackerId, new File([content], name, { type: 'text/plain' }))
    await replica.commit({ name: 'issue.attach', trackerId, issueId, args })
  }

  const { id: issueId } = await createIssue(replica, trackerId, {
    title: 'Weed the beds',
    body: 'Beans 🌱\nשעועית',
  })
  const { id: erasedId } = await createIssue(replica, trackerId, { title: 'Made by mistake' })
  const on = { trackerId, issueId }
  await replica.commit({ name: 'tracker.take-reports', trackerId, args: { on: true } })
  await attach(issueId, 'plan.txt', 'Three beds')
  await sync()

  const invitation = await ada.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'editor' })
  await bo.post(`/api/v1/invitations/${(await invitation.json()).token}/accept`, {})
  await wireClient(bo).send(newComment(on, 'I have a hoe'))
  await wireClient(ada).send({ name: 'issue.purge', trackerId, issueId: erasedId, args: { number: 2 } })
  await replica.commit(newComment({ trackerId, issueId: erasedId }, 'Said too late'))
  await sync()
  const { cursor } = await replica.db.streams.get(trackerId)

  const body = { base: 'Beans 🌱\nשעועית', value: 'Beans 🌱\nשעועית\nLeeks' }
  await replica.commit({ name: 'issue.edit', ...on, args: { body } }, newComment(on, 'Written offline'))
  const { id: newId } = await createIssue(replica, trackerId, { title: 'Mend the fence' })
  await attach(newId, 'sizes.txt', 'Two metres')
  await saveDraft(replica, { key: `${trackerId}/new-issue`, trackerId }, { title: 'Half a thought' })
  writeShadowDraft(
    ada.account,
    `${trackerId}/issue/${issueId}/comment`,
    JSON.stringify({ body: 'The last keystrokes' }),
  )
  writeSetting('account', ada.account)

  const local = replicaIn(indexedDB, LOCAL_PERSON)
  await createIssue(local, await createTracker(local, 'Notes'), { title: 'Buy seeds' })

  await wireClient(bo).send(newComment(on, 'And a rake'))
  return { ada, bo, replica, trackerId, cursor }
}
