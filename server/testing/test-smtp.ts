import { once } from 'node:events'
import { buffer } from 'node:stream/consumers'
import PostalMime from 'postal-mime'
import { SMTPServer } from 'smtp-server'

/** A real SMTP server on loopback. While `refusal` is a reply code, it answers every recipient with that. */
export async function startSmtp() {
  const smtp = {
    url: '',
    received: [],
    refusal: 0,
    refused: 0,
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
      const { subject, text, headers } = await PostalMime.parse(await buffer(stream))
      smtp.received.push({ to: envelope.rcptTo.map(({ address }) => address).join(), subject, text, headers })
      done()
    },
  })
  const listener = server.listen(0, '127.0.0.1')
  await once(listener, 'listening')
  smtp.url = `smtp://127.0.0.1:${listener.address().port}`
  return smtp
}
