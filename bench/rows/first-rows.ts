import { firstRows as rowsOf } from '../browser/goals.ts'
import { aboutToSignIn } from '../stage/copy-to-new-device.ts'
import { repeat } from './repeat.ts'
import { type Row, steadyLine } from './row.ts'

export const firstRows: Row = {
  name: 'first-rows',
  profiles: [],
  async measure(stage) {
    const samples = await repeat(stage.repeats, async () => {
      const tab = await aboutToSignIn(stage, 'spare')
      const { ms } = await stage.profiled('first-rows', tab, () => tab.timeKey('Enter', rowsOf(stage.data)))
      await tab.close()
      return ms
    })
    return [steadyLine('New device, sign-in to first rows', samples)]
  },
}
