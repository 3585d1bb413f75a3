import { randomBytes, randomUUID } from 'node:crypto'
import { Hono } from 'hono'
import { isId } from '#shared/model/fields.ts'
import { roleOf } from '#shared/model/person.ts'
import { newInvitationSchema } from '#shared/protocol/invitations.ts'
import { ApiError } from '../http/api-error.ts'
import { limitRate } from '../http/limit-rate.ts'
import { limitBody, readBody } from '../http/read-body.ts'
import { queueLetter } from '../mail/letter.ts'
import type { Services } from '../services.ts'
import { transaction } from '../store/database.ts'
import { deleteInvitation, readInvitations, saveInvitation } from '../store/invitations.ts'
import { type MemberEnv, requireRole } from './require-role.ts'

const DAY_SECONDS = 24 * 60 * 60
const EMAILS_A_DAY = 100

/** An owner's invitation links. Any number of people can use one until it expires or is revoked. */
export const invitationRoutes = ({ pool, settings }: Services) =>
  new Hono<MemberEnv>()
    .use(requireRole(pool, 'owner'))
    .get('/', async (c) => {
      const { id, members } = c.var.tracker
      const items = (await readInvitations(pool, id)).filter(
        ({ createdBy }) => roleOf(members, createdBy) === 'owner',
      )
      return c.json({ items })
    })
    .post('/', limitBody('An invitation', 4096), async (c) => {
      const { role, days, email = null } = await readBody(c, newInvitationSchema)
      const createdBy = c.var.account.id
      const emailed = email !== null && settings.smtpUrl !== undefined
      if (emailed) {
        const limit = {
          subject: ['invitations by', createdBy],
          attempts: EMAILS_A_DAY,
          windowSeconds: DAY_SECONDS,
        }
        await limitRate(pool, 'invitations by email', [limit])
      }

      const token = randomBytes(24).toString('base64url')
      const invitation = {
        id: randomUUID(),
        role,
        email,
        createdBy,
        uses: 0,
        expiresAt: Date.now() + days * DAY_SECONDS * 1000,
      }
      await transaction(pool, async (client) => {
        await saveInvitation(client, c.var.tracker.id, token, invitation)
        if (emailed) await queueLetter(client, { type: 'invitation', to: email, token })
      })
      return c.json({ ...invitation, token, emailed }, 201)
    })
    .delete('/:id', async (c) => {
      const id = c.req.param('id')
      if (isId(id) && (await deleteInvitation(pool, c.var.tracker.id, id))) return c.json({ id })
      throw new ApiError(404, 'not-found', 'This tracker has no such invitation.')
    })
