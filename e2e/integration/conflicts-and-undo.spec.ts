import { expect } from '@playwright/test'
import * as app from '../support/app-actions.ts'
import { test } from '../support/sync-fixtures.ts'

const description = (tracker) => (base, value) => tracker.intent(1, 'issue.edit', { body: { base, value } })
const stored = (tracker) => expect.poll(async () => (await tracker.issues())[0])

test('the current side of a conflict follows the text, also while combining', async ({ a, api, tracker }) => {
  const { page } = a
  const write = description(tracker)
  const text = (euros, more = '') => `It costs ${euros} euros\n\n- [ ] Ask${more}`
  await api.push(
    write('', text(10)),
    write(text(10), text(20, '\n- [ ] Pay')),
    write(text(10), text(30, '\n- [ ] Ship')),
  )
  await app.button(page, 'Combine both…').click()
  await expect(app.textbox(page, 'Combined version')).toHaveValue(text(20, '\n- [ ] Pay\n- [ ] Ship'))

  await api.push(write(text(20, '\n- [ ] Pay'), text(10)))
  await expect(page.getByRole('figure')).toContainText(['10 euros', '30 euros'])
  await app.button(page, 'Cancel').click()
  await expect(page.getByRole('figure')).toContainText(['10 euros', '30 euros'])
  await app.button(page, 'Keep current').click()
  await stored(tracker).toMatchObject({ body: text(10), conflicts: [] })
})

test('keeping a value offline conflicts with someone taking the other', async ({ a, api, tracker }) => {
  const { page } = a
  const write = description(tracker)
  await api.push(write('', '10 euros'), write('10 euros', '20 euros'), write('10 euros', '30 euros'))
  await expect(app.button(page, 'Keep current')).toBeVisible()
  a.disconnect()
  await app.button(page, 'Keep current').click()
  const taken = { field: 'body', other: '30 euros', base: '20 euros', value: '30 euros' }
  await api.push(tracker.intent(1, 'conflict.resolve', taken))
  await a.reconnect()

  await expect(page.getByText('This conflict was settled in two ways')).toBeVisible()
  await expect(page.getByRole('figure')).toContainText(['30 euros', '20 euros'])
  await app.button(page, 'Use the other').click()
  await stored(tracker).toMatchObject({ body: '20 euros', conflicts: [] })
})

test('a double click settles one conflict, and not the next one too', async ({ a, api, tracker }) => {
  const { page } = a
  const retitle = (value: string) => tracker.intent(1, 'issue.edit', { title: { base: 'Issue 1', value } })
  await api.push(retitle('One'), retitle('Two'), retitle('Three'))
  const choices = app.button(page, 'Use the other')
  await choices.first().click()
  await expect(choices).toHaveCount(1)
  await page.mouse.down({ clickCount: 2 })
  await page.mouse.up({ clickCount: 2 })
  // Changes are saved in order, so once a later one arrives, a stray one would have too.
  await app.addComment(page, 'A later change')
  await expect.poll(tracker.comments).toHaveLength(1)
  await stored(tracker).toMatchObject({ title: 'Two', conflicts: [{ value: 'Three' }] })
})

test('an edit in two places is one line of the activity', async ({ a, api, tracker }) => {
  const write = description(tracker)
  const text = (day) =>
    `Planted on ${day}\n${'Water the beds and weed the paths.\n'.repeat(20)}Checked on ${day}`
  await api.push(write('', text('Monday')), write(text('Monday'), text('Friday')))
  const edits = app.activity(a.page).getByText('edited the description')
  await expect(edits).toHaveCount(2)
  await edits.last().click()
  await expect(app.activity(a.page).locator('ins')).toHaveText(['Friday', 'Friday'])
})

test('an undo note closes when the same values are changed again', async ({ signedIn, tracker }) => {
  const { page, open } = await signedIn()
  await open(tracker.path)
  await page.getByRole('checkbox', { name: 'Select #1', exact: true }).click()
  const selection = page.getByRole('region', { name: 'Selection' })
  for (const name of ['High', 'Low']) {
    await app.button(selection, 'Priority').click()
    await page.getByRole('option', { name }).click()
    await stored(tracker).toMatchObject({ priority: name.toLowerCase() })
  }
  // The wait is shorter than a note's own life, so that closing by itself cannot pass for this.
  await expect(app.button(page, 'Undo')).toHaveCount(1, { timeout: 6000 })
  await app.button(page, 'Undo').click()
  await stored(tracker).toMatchObject({ priority: 'high', conflicts: [] })
})
