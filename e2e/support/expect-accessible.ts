import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** A popup is drawn at the end of the page, and is reached from its button. */
const POPUP_OUTSIDE_LANDMARKS = /^region: <div[^>]* (data-position=|role="menu")/

/** axe finds no violation, of any impact, in what the page shows now. */
export async function expectAccessible(page: Page) {
  // The legacy mode opens no second page, and details are gathered for violations alone.
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze()
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  expect(found.filter((line) => !POPUP_OUTSIDE_LANDMARKS.test(line))).toEqual([])
}
