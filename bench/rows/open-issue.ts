import { counted, issueShown, LIST, linkTo, listed } from '../browser/goals.ts'
import { typicalIssues } from '../data/choose-samples.ts'
import { type Row, steadyLine } from './row.ts'

const ISSUES_A_REPEAT = 3

export const openIssue: Row = {
  name: 'open-issue',
  profiles: ['cairn'],
  async measure(stage) {
    const { data } = stage
    const tab = await stage.launch('cairn')
    await tab.visit(stage.listPath, listed(data))
    const samples: number[] = []
    await stage.profiled('open-issue', tab, async () => {
      for (const issue of typicalIssues(data, stage.repeats * ISSUES_A_REPEAT)) {
        await tab.page.$eval(
          LIST,
          (list, share) => list.parentElement?.scrollTo({ top: list.clientHeight * share }),
          data.indexOf(issue) / data.length,
        )
        await tab.page.focus(`${LIST} ${linkTo(issue)}`)
        samples.push((await tab.timeKey('Enter', issueShown(issue))).ms)
        await tab.page.goBack()
        await tab.until(counted(data))
        await tab.idle()
      }
    })
    return [steadyLine('Open a typical issue', samples)]
  },
}
