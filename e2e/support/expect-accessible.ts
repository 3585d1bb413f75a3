import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')

/** A popup is drawn at the end of the page, and is reached from its button. */
const POPUP_OUTSIDE_LANDMARKS = /^region: <div[^>]* (data-position=|role="menu")/

/** axe finds no violation, of any impact, in what the page shows now. */
export async function expectAccessible(page: Page) {
  // Sending and compiling axe takes as long as running it, so a page gets it once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE)
  // The legacy mode opens no second page, and details are gathered for violations alone.
  const { violations } = await new AxeBuilder({ page, axeSource: ';' })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze()
  const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  expect(found.filter((line) => !POPUP_OUTSIDE_LANDMARKS.test(line))).toEqual([])
}
