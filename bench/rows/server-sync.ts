import { measureSteadySync } from '../server/measure-steady-sync.ts'
import { ownerApi } from '../stage/owner-api.ts'
import { type Row, steadyLine } from './row.ts'

const ROUNDS_A_REPEAT = 10

export const serverSync: Row = {
  name: 'server-sync',
  profiles: [],
  spoils: true,
  async measure(stage) {
    const rounds = stage.repeats * ROUNDS_A_REPEAT
    const { idlePull, editPush, editPull } = await measureSteadySync(
      await ownerApi(stage),
      stage.site.trackerId,
      rounds,
    )
    const edits = editPush.map((push, index) => push + (editPull[index] ?? 0))
    return [
      steadyLine('Server: a pull with nothing new', idlePull),
      steadyLine('Server: one small edit’s push and pull', edits),
    ]
  },
}
