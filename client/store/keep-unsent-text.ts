import { typedText } from '#shared/operations/describe-operation.ts'
import { draftText, readDrafts } from './drafts.ts'
import { withOperations } from './outbox.ts'
import type { Replica } from './replica.ts'

const NOTICE_ID = 'account-deleted'

/**
 * Before a deleted account's database goes, this copies what its owner typed and never sent into a notice in the
 * device's own database. An import, as of a moved issue, holds other people's words and is left out.
 */
export async function keepUnsentText(account: Replica, device: Replica) {
  const { db } = account
  const texts = await account.read(async () => {
    const changes = [
      ...(await db.attention.toArray()),
      ...(await withOperations(db, await db.outbox.toArray())),
    ]
    return [
      ...changes.flatMap(({ operation }) => (operation.name === 'issue.import' ? [] : typedText(operation))),
      ...(await readDrafts(account)).map(draftText),
      ...(await db.notices.toArray()).flatMap((notice) => notice.texts ?? []),
    ]
  })
  await device.write(async () => {
    // Another tab may have got here first.
    const kept = (await device.db.notices.get(NOTICE_ID))?.texts ?? []
    await device.db.notices.put({
      id: NOTICE_ID,
      type: 'account-deleted',
      trackerId: '',
      subject: '',
      texts: [...new Set([...kept, ...texts])].filter(Boolean),
    })
  })
}
