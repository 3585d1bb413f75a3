/** The first bytes of the formats that a browser shows without running anything. SVG is not one of them. */
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
}

export const SIGNATURE_BYTES = 12

/** The type of all other content. A browser saves it, and never shows it. */
export const OPAQUE_TYPE = 'application/octet-stream'

export const isImageType = (type: string) => Object.hasOwn(SIGNATURES, type)

/** Told from the content, since a sender can claim any type. */
export function imageTypeOf(content: Uint8Array): string | undefined {
  const start = [...content.subarray(0, SIGNATURE_BYTES)]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0]
}
