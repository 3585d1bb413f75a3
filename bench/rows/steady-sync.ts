import { EDITS_A_REPEAT, editAndSync, visitEditedIssue } from './pick-status.ts'
import { repeat } from './repeat.ts'
import { type Row, steadyLine } from './row.ts'

export const steadySync: Row = {
  name: 'steady-sync',
  profiles: ['cairn'],
  async measure(stage) {
    const tab = await stage.launch('cairn')
    await visitEditedIssue(stage, tab)
    const times = (name: string, measure: () => Promise<number>) =>
      stage.profiled(name, tab, () => repeat(stage.repeats * EDITS_A_REPEAT, measure))

    const nothingNew = await times('sync-nothing-new', async () => {
      await tab.idle()
      const askedAt = await tab.page.evaluate(() => {
        const now = window.probe.now()
        dispatchEvent(new Event('focus'))
        return now
      })
      return (await tab.firstAfter('round', askedAt)) - askedAt
    })
    const oneEdit = await times('sync-one-edit', async () => {
      const { pressedAt, syncedAt } = await editAndSync(tab)
      return syncedAt - pressedAt
    })
    return [
      steadyLine('Device: a sync with nothing new', nothingNew),
      steadyLine('Device: one small edit, to synced', oneEdit),
    ]
  },
}
