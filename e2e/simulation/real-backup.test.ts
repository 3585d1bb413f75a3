import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createIssue, createTracker } from '#client/store/create.ts'
import { addFile } from '#client/store/files/add-file.ts'
import { readLostWork } from '#client/store/lost-work.ts'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import { newComment, newIssue, wireClient } from '#server/sync/testing/wire-client.ts'
import { temporaryFolder } from '#server/testing/temporary-folder.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { connectDevice } from './connect-device.ts'
import { startRestorableServer } from './restorable-server.ts'

test('rule 11: devices that are ahead of a real backup heal the restored server', async () => {
  const backup = join(await temporaryFolder(), 'backup.gz')
  const server = await startRestorableServer()
  onTestFinished(server.dispose)
  const ada = await server.signUp('Ada')
  const [laptop, phone] = [connectDevice(ada), connectDevice(ada)]
  const syncInTurn = async (...devices) => {
    for (const device of devices) await device.sync()
  }
  const trackerId = await createTracker(laptop.replica, 'Garden')
  await createIssue(laptop.replica, trackerId, { title: 'In the backup' })
  await laptop.sync()
  await server.backUp(backup)

  const { id: issueId } = await createIssue(laptop.replica, trackerId, { title: 'After the backup' })
  const on = { trackerId, issueId }
  const file = await addFile(laptop.replica, trackerId, new File(['green'], 'leaf.txt'))
  await laptop.replica.commit({ name: 'issue.attach', ...on, args: file })
  await syncInTurn(laptop, phone)
  await phone.replica.commit(newComment(on, 'Confirmed'))
  await wireClient(ada).send(newIssue(trackerId, { title: 'From a script' }))
  await syncInTurn(phone, laptop)
  await phone.replica.commit(newComment(on, 'Pending'))

  await expect(server.restore(backup)).rejects.toThrow('A Cairn server or command is using')
  await server.stop()
  await server.restore(backup)
  await server.start()

  // The new history overtakes the devices' cursors before they look.
  for (let count = 0; count < 6; count++)
    await wireClient(ada).send({ name: 'label.create', trackerId, args: label(count) })
  await syncInTurn(phone, laptop, phone, laptop)

  const docs = await wireClient(ada).pullAll()
  const issues = [...docs.values()].filter(({ kind }) => kind === 'issue')
  expect(issues.map(({ title }) => title).sort()).toEqual([
    'After the backup',
    'From a script',
    'In the backup',
  ])
  expect(docs.get(issueId).comments.map(({ body }) => body)).toEqual(['Confirmed', 'Pending'])
  expect(await (await ada.fetch(`${attachmentsPath(trackerId)}/${file.id}`)).text()).toBe('green')
  for (const { replica } of [laptop, phone]) {
    expect((await replica.db.issues.get([trackerId, issueId])).doc).toEqual(docs.get(issueId))
    expect(await readLostWork(replica)).toEqual([])
    expect((await countUnsyncedWork(replica)).total).toBe(0)
  }
})

const label = (count) => ({ id: randomUUID(), name: `Label ${count}`, color: '#123456' })
