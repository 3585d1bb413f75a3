import { LIST, linkTo, listed, syncStatus } from '../browser/goals.ts'
import type { Goal } from '../browser/probe.ts'
import { editedIssue } from '../data/choose-samples.ts'
import { EDITS_A_REPEAT, inRowOf, onPage, pickStatus, visitEditedIssue } from './pick-status.ts'
import { repeat } from './repeat.ts'
import { type Row, steadyLine } from './row.ts'

export const changeStatus: Row = {
  name: 'change-status',
  profiles: ['cairn'],
  async measure(stage) {
    const issue = editedIssue(stage.data)
    const tab = await stage.launch('cairn')
    const changes = (name: string, showing: (status: string) => Goal) =>
      stage.profiled(name, tab, () =>
        repeat(stage.repeats * EDITS_A_REPEAT, async () => {
          const { ms } = await tab.timeKey('Enter', await pickStatus(tab, showing))
          await tab.until(syncStatus('Synced'))
          return ms
        }),
      )

    await tab.visit(stage.listPath, listed(stage.data))
    await tab.page.focus(`${LIST} ${linkTo(issue)}`)
    const inList = await changes('change-status-in-list', inRowOf(issue))
    await visitEditedIssue(stage, tab)
    const onIssue = await changes('change-status-on-page', onPage)
    return [
      steadyLine('Change a status in the list', inList),
      steadyLine('Change a status on the issue’s page', onIssue),
    ]
  },
}
