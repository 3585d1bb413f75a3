import { cp } from 'node:fs/promises'
import { join } from 'node:path'
import { signUpByApi } from '../../e2e/support/api-client.ts'
import { ownerApi } from '../stage/owner-api.ts'
import type { Stage } from '../stage/stage.ts'
import { Listener } from './listener.ts'
import { EDITS_A_REPEAT, editAndSync, onPage, pickStatus, visitEditedIssue } from './pick-status.ts'
import { repeat } from './repeat.ts'
import type { Row } from './row.ts'

const LISTENERS = 200
const JOINING_AT_ONCE = 4

async function inviteMembers(stage: Stage): Promise<Listener[]> {
  const { url } = await stage.server('cairn')
  const owner = await ownerApi(stage)
  const invitations = `/api/v1/trackers/${stage.site.trackerId}/invitations`
  const { token } = (await owner.post(invitations, { role: 'editor' })) as { token: string }
  async function admit(number: number) {
    const member = await signUpByApi(url, `Member${number}`)
    await member.post(`/api/v1/invitations/${token}/accept`, {})
    return new Listener(url, member)
  }
  const listeners: Listener[] = []
  while (listeners.length < LISTENERS) {
    const numbers = Array.from({ length: JOINING_AT_ONCE }, (_, index) => listeners.length + index)
    listeners.push(...(await Promise.all(numbers.map(admit))))
  }
  return listeners
}

export const liveEdit: Row = {
  name: 'live-edit',
  at: 'middle',
  profiles: ['cairn'],
  spoils: true,
  async measure(stage) {
    const edits = stage.repeats * EDITS_A_REPEAT
    await cp(join(stage.site.folder, 'cairn'), join(stage.site.folder, 'second'), { recursive: true })
    const listeners = await inviteMembers(stage)
    const a = await stage.launch('cairn')
    await visitEditedIssue(stage, a)
    const alone = await repeat(edits, async () => {
      const { pushedAt, syncedAt } = await editAndSync(a)
      return syncedAt - pushedAt
    })

    const b = await stage.launch('cairn', { profile: 'second' })
    await visitEditedIssue(stage, b)
    const settled = () => Promise.all(listeners.map((listener) => listener.settled()))
    try {
      for (const listener of listeners) await listener.start()
      const samples = await stage.profiled('live-edit', b, () =>
        repeat(edits, async () => {
          await settled()
          const goal = await pickStatus(a, onPage)
          await b.watch('edit', goal)
          const { pressedAt } = await a.timeKey('Enter', goal)
          return (await b.painted('edit')) - pressedAt
        }),
      )
      await b.idle()
      await settled()
      const behind = listeners.find(({ received }) => received !== samples.length)
      if (behind)
        throw behind.failure ?? new Error(`A listener pulled ${behind.received} of ${samples.length} edits.`)

      const work = `Edit on A, to visible on B, with ${LISTENERS} listeners`
      const against = { name: 'One push and pull', samples: alone }
      return [{ work, unit: 'ms', samples, against, judgedBy: 'p95', target: { atMostTimes: 3 } }]
    } finally {
      for (const listener of listeners) listener.stop()
    }
  },
}
