import { issueShown, LIST, linkTo, syncStatus } from '../browser/goals.ts'
import type { Goal } from '../browser/probe.ts'
import type { Tab } from '../browser/tab.ts'
import { editedIssue } from '../data/choose-samples.ts'
import type { DataIssue } from '../data/dataset.ts'
import type { Stage } from '../stage/stage.ts'

export const EDITS_A_REPEAT = 4

export const onPage = (status: string): Goal => [{ selector: '[aria-label="Change status"]', text: status }]

export const inRowOf =
  (issue: DataIssue) =>
  (status: string): Goal => [{ selector: `${LIST} > li:has(${linkTo(issue)}) [aria-label="${status}"]` }]

export function visitEditedIssue(stage: Stage, tab: Tab) {
  const issue = editedIssue(stage.data)
  const path = `/t/${stage.site.trackerId}/issues/${issue.number}`
  return tab.visit(path, [...issueShown(issue), ...syncStatus('Synced')])
}

/**
 * Leaves the picker one Enter from changing the status, and returns what will then be shown. It goes between the
 * two closed statuses, so that no other row's answers change.
 */
export async function pickStatus(tab: Tab, showing: (status: string) => Goal): Promise<Goal> {
  const status = (await tab.isShown(showing('Done'))) ? 'Cancelled' : 'Done'
  await tab.page.keyboard.press('s')
  await tab.until([{ selector: '[aria-label="Search: Status"]:focus' }])
  await tab.page.keyboard.insertText(status)
  return showing(status)
}

/** Changes the status on the issue's page, and waits for the round of sync that sends it. */
export async function editAndSync(tab: Tab) {
  const { pressedAt } = await tab.timeKey('Enter', await pickStatus(tab, onPage))
  const pushedAt = await tab.firstAfter('push', pressedAt)
  return { pressedAt, pushedAt, syncedAt: await tab.firstAfter('round', pushedAt) }
}
