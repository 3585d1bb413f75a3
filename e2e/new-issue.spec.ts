import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

test('the form suggests similar issues, takes a template and a file, and insists on required fields', async ({
  api,
  tracker,
  signedIn,
}) => {
  const trackerId = tracker.id
  const [fieldId, labelId] = [randomUUID(), randomUUID()]
  const template = {
    id: randomUUID(),
    name: 'Bug',
    title: 'Bug: ',
    body: '## Steps',
    priority: 'high' as const,
  }
  await api.push(
    { name: 'label.create', trackerId, args: { id: labelId, name: 'bug', color: '#e5484d' } },
    {
      name: 'field.create',
      trackerId,
      args: { id: fieldId, name: 'Litres', type: 'number', required: true },
    },
    { name: 'template.create', trackerId, args: { ...template, labelIds: [labelId] } },
  )
  await tracker.create(4, 'The café’s hose leaks')
  const { page, open } = await signedIn()
  await open(tracker.path)
  const form = page.getByRole('dialog')
  const create = app.button(form, 'Create issue')

  await app.button(page, 'New issue').first().click()
  await app.textbox(form, 'Description').fill('It drips.')
  const place = await create.boundingBox()
  await app.textbox(form, 'Title').fill('Leaking hose at the cafe')
  const similar = form.getByRole('region', { name: 'Similar issues' }).getByRole('link')
  await expect(similar).toHaveText([/#4The café’s hose leaks/])
  expect(await create.boundingBox()).toEqual(place)
  await similar.click()
  await expect(app.issueTitle(page)).toHaveText('The café’s hose leaks')

  await page.goBack()
  await app.button(page, 'New issue').first().click()
  await app.button(form, 'Use a template').click()
  await page.getByRole('option', { name: 'Bug' }).click()
  await expect(app.textbox(form, 'Description')).toHaveValue('It drips.\n\n## Steps')
  const picking = page.waitForEvent('filechooser')
  await app.button(form, 'Attach files').click()
  await (await picking).setFiles({ name: 'meter.txt', mimeType: 'text/plain', buffer: Buffer.from('12') })
  await expect(app.textbox(form, 'Description')).toHaveValue(/\[meter\.txt\]/)

  const litres = form.getByRole('textbox', { name: 'Litres' })
  await create.click()
  await expect(litres).toBeFocused()
  await expect(litres).toHaveAccessibleDescription('“Litres” is required.')
  await expectAccessible(page)
  await litres.fill('2.50')
  await create.click()
  await expect(form).toBeHidden()
  await app.expectStatus(page, 'Synced')
  expect((await tracker.issues()).at(-1)).toMatchObject({
    title: 'Leaking hose at the cafe',
    priority: 'high',
    labelIds: [labelId],
    fields: { [fieldId]: '2.5' },
    attachments: [{ name: 'meter.txt', bytes: 2 }],
  })
})
