import { OAuth2Server } from 'oauth2-mock-server'

/** An OpenID Connect provider on loopback, which at once vouches for whoever `claims` describes. */
export async function startProvider() {
  const server = new OAuth2Server()
  await server.issuer.keys.generate('RS256')
  await server.start(0, '127.0.0.1')
  server.issuer.url = `http://127.0.0.1:${server.address().port}`
  const provider = {
    claims: {},
    settings: {
      CAIRN_OIDC_ISSUER: server.issuer.url,
      CAIRN_OIDC_CLIENT_ID: 'cairn',
      CAIRN_OIDC_CLIENT_SECRET: 'secret',
      CAIRN_OIDC_NAME: 'Acme ID',
    },
    close: () => server.stop(),
  }
  server.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, provider.claims))
  return provider
}
