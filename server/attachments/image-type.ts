/** The first bytes of the formats that a browser shows without running anything. SVG is not one of them. */
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
}

/** Told from the content, since a sender can claim any type. */
export function imageTypeOf(content: Buffer): string | undefined {
  const start = content.toString('hex', 0, 12)
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0]
}
