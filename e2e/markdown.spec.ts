import { expect } from '@playwright/test'
import * as app from './support/app-actions.ts'
import { test } from './support/sync-fixtures.ts'

const SAMPLE = `
one &copy;
two ~~gone~~ #2 #99

| Bed | Crop |
|---|---|
| North | Kale |

\`\`\`js
const depth = 3
\`\`\`

<img src=x onerror="document.title='run'"> <script>document.title='run'</script>

[click](javascript:document.title='run') [seeds](https://example.org/seeds)
`

test('text is formatted, in the preview too, and nothing in it can run', async ({ a, tracker }) => {
  const { page } = a
  await app.textbox(page, 'Comment').fill(SAMPLE)
  await page.getByRole('tab', { name: 'Preview' }).click()
  await expect(page.getByRole('cell', { name: 'Kale' })).toBeVisible()
  await app.button(page, 'Add comment').click()
  await expect(app.textbox(page, 'Comment')).toBeEmpty()

  const comment = app.activity(page)
  await expect(comment.locator('p:has(br):has(del)')).toHaveText('one © two gone #2 #99')
  await expect(comment.locator('.hljs-keyword')).toHaveText('const')
  await expect(comment).toContainText('<img src=x onerror=')
  await expect(comment.locator('img, script')).toHaveCount(0)
  await expect(comment.locator('a')).toHaveText(['#2', 'seeds'])
  await app.link(comment, '#2').click()
  await expect(page).toHaveURL(tracker.issuePath(2))
})

test('ticking a task changes its mark alone, and merges with an edit made elsewhere', async ({
  a,
  api,
  tracker,
}) => {
  const base = 'Jobs\r\n\r\n```\r\n- [ ] dig\r\n```\r\n- [ ] dig\r\n- [x] sow'
  await api.push(tracker.intent(1, 'issue.edit', { body: { base: '', value: base } }))
  await expect(a.page.getByRole('checkbox')).toHaveCount(2)
  a.disconnect()
  await api.push(tracker.intent(1, 'issue.edit', { body: { base, value: base.replace('Jobs', 'Chores') } }))
  await a.page.getByRole('checkbox', { name: 'dig' }).check()
  await a.page.getByRole('checkbox', { name: 'sow' }).uncheck()
  await expect(app.activity(a.page).getByRole('listitem')).toHaveCount(3)
  await a.reconnect()

  const body = 'Chores\r\n\r\n```\r\n- [ ] dig\r\n```\r\n- [x] dig\r\n- [ ] sow'
  expect((await tracker.issues())[0]).toMatchObject({ body, conflicts: [] })
})

test('fault 28: no comment keeps an issue from opening, or itself from being deleted', async ({
  a,
  tracker,
}) => {
  const { page } = a
  const hostile = [
    '>'.repeat(5000),
    `${'- '.repeat(2000)}deep`,
    `${'*a '.repeat(9000)}b${' a*'.repeat(9000)}`,
    `${'['.repeat(30_000)}a${']'.repeat(30_000)}`,
    `${'|a'.repeat(300)}|\n${'|-'.repeat(300)}|\n${'|a|\n'.repeat(10_000)}`,
    `a${'\u0301'.repeat(499_999)}`,
  ]
  for (const body of [...hostile, '**Still formatted**']) await tracker.comment(2, body)
  await app.openIssue(page, 'Issue 2')
  const items = app.activity(page).locator('> ol > li')
  await expect(items.last().locator('strong')).toHaveText('Still formatted')
  await expect(items.first()).toContainText('Shown as plain text')

  for (const index of hostile.keys()) {
    await app.button(items.nth(index), 'More actions').click()
    await page.getByRole('menuitem', { name: 'Delete comment' }).click()
    await expect(items.nth(index)).toContainText('deleted a comment')
  }
})
