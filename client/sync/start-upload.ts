import type { Place } from '#client/store/join-copy.ts'
import { readCreation } from '#client/store/upload-as-new.ts'
import { ACCOUNT_ROUTES, whereaboutsSchema } from '#shared/protocol/accounts.ts'
import type { CallServer } from './server-client.ts'

/**
 * Has the server make the tracker that a lost one will join, unless it has one already, and says where that is. The
 * server decides this, so that of two devices which upload at the same moment only one makes it.
 */
export async function startUpload(call: CallServer, lost: Place) {
  const body = await readCreation(lost)
  return call(`${ACCOUNT_ROUTES.lostTrackers}/${lost.trackerId}`, { body, schema: whereaboutsSchema })
}
