import { counted, issueShown, LIST, linkTo, listed } from '../browser/goals.ts'
import { typicalIssues } from '../data/choose-samples.ts'
import { type Row, steadyLine } from './row.ts'

const ISSUES_A_REPEAT = 4

/** The app reads ahead for the last link that was pointed at. If that is another, the issue opens as after a tap. */
function focusLink(link: HTMLElement, isReadAhead: boolean) {
  link.focus()
  if (isReadAhead) return
  const other = [...(link.closest('ul')?.querySelectorAll('a') ?? [])].find((each) => each !== link)
  other?.dispatchEvent(new PointerEvent('pointerover', { bubbles: true }))
}

export const openIssue: Row = {
  name: 'open-issue',
  profiles: ['cairn'],
  async measure(stage) {
    const { data } = stage
    const tab = await stage.launch('cairn')
    await tab.visit(stage.listPath, listed(data))
    const readAhead: number[] = []
    const unread: number[] = []
    await stage.profiled('open-issue', tab, async () => {
      for (const [index, issue] of typicalIssues(data, stage.repeats * ISSUES_A_REPEAT).entries()) {
        const samples = index % 2 === 0 ? readAhead : unread
        await tab.page.$eval(
          LIST,
          (list, share) => list.parentElement?.scrollTo({ top: list.clientHeight * share }),
          data.indexOf(issue) / data.length,
        )
        await tab.page.locator(`${LIST} ${linkTo(issue)}`).evaluate(focusLink, samples === readAhead)
        samples.push((await tab.timeKey('Enter', issueShown(issue))).ms)
        await tab.page.goBack()
        await tab.until(counted(data))
        await tab.idle()
      }
    })
    return [
      steadyLine('Open a typical issue', unread),
      steadyLine('Open one whose link had the focus', readAhead),
    ]
  },
}
