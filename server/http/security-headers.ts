import { secureHeaders } from 'hono/secure-headers'

const SELF = "'self'"
const NONE = "'none'"

/** Nothing here asks for HTTPS unless the public address has it: Cairn also runs over plain HTTP (fault 25). */
export const securityHeaders = (publicUrl: string | undefined) =>
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: [NONE],
      scriptSrc: [SELF],
      // Mantine writes its theme into style elements and attributes.
      styleSrc: [SELF, "'unsafe-inline'"],
      // People link images from anywhere.
      imgSrc: [SELF, 'data:', 'blob:', 'https:', 'http:'],
      fontSrc: [SELF],
      connectSrc: [SELF],
      workerSrc: [SELF],
      manifestSrc: [SELF],
      formAction: [SELF],
      baseUri: [NONE],
      frameAncestors: [NONE],
    },
    strictTransportSecurity: publicUrl?.startsWith('https:') ? 'max-age=15552000' : false,
    referrerPolicy: 'same-origin',
    xFrameOptions: 'DENY',
    permissionsPolicy: { camera: [], microphone: [], geolocation: [] },
  })
