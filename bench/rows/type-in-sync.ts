import { FILTER_BOX, firstRows, syncStatus } from '../browser/goals.ts'
import { commonWords } from '../data/choose-samples.ts'
import { aboutToSignIn, COPY_PATIENCE_MS } from '../stage/copy-to-new-device.ts'
import { longestTaskLine, type Row } from './row.ts'
import { typeUntil } from './type-until.ts'

/** A copy of its own, since typing would slow the one that is timed. */
export const typeInSync: Row = {
  name: 'type-in-sync',
  at: 'largest',
  profiles: [],
  async measure(stage) {
    const [word = ''] = commonWords(stage.data, ({ title }) => title)
    const tab = await aboutToSignIn(stage, 'spare')
    await tab.timeKey('Enter', firstRows(stage.data))
    await tab.page.focus(FILTER_BOX)
    await tab.longestTask()
    const longest = await stage.profiled('type-in-sync', tab, () =>
      typeUntil(tab, word, tab.until(syncStatus('Synced'), COPY_PATIENCE_MS)),
    )
    return [longestTaskLine('typing during a first sync', [longest])]
  },
}
