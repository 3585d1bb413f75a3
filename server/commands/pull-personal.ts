import type { Personal } from '#shared/model/personal.ts'
import type { Remote } from './remote.ts'

/** The private data of the key's account. Undefined if it has none yet. */
export async function pullPersonal(remote: Remote): Promise<Personal | undefined> {
  for await (const page of remote.pull(remote.account.id)) {
    if (page.status === 'page' && page.root?.doc.kind === 'personal') return page.root.doc
  }
}
