import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'

/**
 * A real SMTP server on loopback. While `refusal` is a reply code, it answers every recipient with that. It waits for
 * `beforeAccepting` between receiving a message and saying so.
 */
export async function startSmtp() {
  const smtp = {
    url: '',
    received: [],
    refusal: 0,
    refused: 0,
    beforeAccepting: async (_message) => {},
    close: () => new Promise((resolve) => server.close(resolve)),
  }
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo(_address, _session, done) {
      if (!smtp.refusal) return done()
      smtp.refused++
      done(Object.assign(new Error('No'), { responseCode: smtp.refusal }))
    },
    async onData(stream, { envelope }, done) {
      const { subject, text, headers, messageId } = await PostalMime.parse(await buffer(stream))
      const to = envelope.rcptTo.map(({ address }) => address).join()
      const message = { to, subject, text, headers, messageId }
      smtp.received.push(message)
      await smtp.beforeAccepting(message)
      done()
    },
  })
  const listener = server.listen(0, '127.0.0.1')
  await once(listener, 'listening')
  smtp.url = `smtp://127.0.0.1:${listener.address().port}`
  return smtp
}
