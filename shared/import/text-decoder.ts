/** Browsers and Node both have it, but shared code is checked without the types of either. */
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { encoding: string; decode(bytes?: Uint8Array, options?: { stream: boolean }): string }

/** Always decode as a stream: otherwise some versions of Node read Windows-1252 as Latin-1. */
export const textDecoder = (encoding: string, fatal = true) => new TextDecoder(encoding, { fatal })

/** The bytes may end in the middle of a character. */
export function tryDecoding(bytes: Uint8Array, encoding: string, fatal = true): string | undefined {
  try {
    return textDecoder(encoding, fatal).decode(bytes, { stream: true })
  } catch {
    return undefined
  }
}
