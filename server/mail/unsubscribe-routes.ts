import { Hono } from 'hono'
import { html } from 'hono/html'
import { ApiError } from '../http/api-error.ts'
import type { Services } from '../services.ts'
import { isUnsubscribed, setUnsubscribed } from '../store/unsubscribed.ts'
import { unsubscribeTokens } from './unsubscribe-token.ts'

/** Opening the link changes nothing, since mail scanners open links. A POST is also RFC 8058's one click. */
export async function unsubscribeRoutes({ pool }: Services) {
  const tokens = await unsubscribeTokens(pool)
  return new Hono().on(['GET', 'POST'], '/:token', async (c) => {
    const email = tokens.read(c.req.param('token'))
    if (!email)
      throw new ApiError(404, 'not-found', 'This link is incomplete. Copy all of it from the email.')
    if (c.req.method === 'POST') await setUnsubscribed(pool, email, c.req.query('undo') === undefined)
    return c.html(page(email, await isUnsubscribed(pool, email)))
  })
}

const page = (email: string, isOff: boolean) => html`<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Email from Cairn</title>
<style>
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; background: light-dark(#f5f5f3, #0d0e0f) }
  main { max-width: 26rem; margin: 15vh auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { font-size: 1.25rem }
  button { min-height: 44px; padding: 0 1rem; border: 0; border-radius: 7px; background: #0e7178; color: #fff; font: inherit }
</style>
<main>
  <h1>${isOff ? 'You are unsubscribed' : 'Stop email from Cairn?'}</h1>
  <p>${email} ${isOff ? 'gets no more' : 'now gets'} email about mentions, assignments, replies and invitations. Password resets are always sent.</p>
  <form method="post" action="${isOff ? '?undo' : '?'}"><button>${isOff ? 'Subscribe again' : 'Unsubscribe'}</button></form>
</main>
</html>`
