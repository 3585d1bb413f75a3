import { expect, type Page } from '@playwright/test'
import type { Role } from '#shared/model/person.ts'
import { joinPath } from '#shared/protocol/invitations.ts'
import { type ApiClient, credentialsOf } from './api-client.ts'
import { button, chooseFromMenu, textbox } from './app-actions.ts'

/** On a tracker's list. */
export async function openMembers(page: Page) {
  await chooseFromMenu(page, 'Tracker menu', 'Members')
  return page.getByRole('dialog', { name: /^Members of/ })
}

/** An owner, on a tracker's list, makes a link. Returns its path, with the dialog closed again. */
export async function invite(page: Page, role: Role = 'editor') {
  const dialog = await openMembers(page)
  await dialog.getByRole('combobox', { name: 'Role' }).selectOption(role)
  await button(dialog, 'Create link').click()
  const link = await textbox(dialog, 'Invitation link').inputValue()
  await button(dialog, 'Dismiss').click()
  return new URL(link).pathname
}

/** The same, by an owner with no browser. */
export async function inviteByApi(owner: ApiClient, trackerId: string, role: Role = 'editor') {
  const { token } = (await owner.post(`/api/v1/trackers/${trackerId}/invitations`, { role })) as {
    token: string
  }
  return joinPath(token)
}

/** Opens an invitation's path while signed out, signs up, and ends on the tracker's list. */
export async function joinAsNewcomer(page: Page, path: string, name: string) {
  const { email, password } = credentialsOf(name)
  await page.goto(path)
  await textbox(page, 'Name').fill(name)
  await textbox(page, 'Email').fill(email)
  await textbox(page, 'Password').fill(password)
  await button(page, 'Create account and join').click()
  await expect(button(page, 'Tracker menu')).toBeVisible()
}

/** In the open members dialog. `choice` is a role's name, or "Remove from tracker". */
export async function chooseRole(page: Page, name: string, choice: string) {
  await page.getByRole('button', { name: `Role of ${name}:` }).click()
  await page.getByRole('menuitem', { name: choice }).click()
}
