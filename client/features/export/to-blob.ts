const PIECE_CHARS = 256 * 1024

/** Gathers text into a file, gzipped if the type says so. Its parts are blobs, which a browser can keep on disk. */
export async function toBlob(
  texts: AsyncIterable<string>,
  type: 'text/csv' | 'application/gzip',
): Promise<Blob> {
  const { writable, readable } =
    type === 'application/gzip' ? new CompressionStream('gzip') : new TransformStream()
  const parts: Blob[] = []
  const gathered = readable.pipeTo(
    new WritableStream({ write: (bytes) => void parts.push(new Blob([bytes])) }),
  )

  const writer = writable.getWriter()
  const encoder = new TextEncoder()
  let piece = ''
  for await (const text of texts) {
    piece += text
    if (piece.length < PIECE_CHARS) continue
    await writer.write(encoder.encode(piece))
    piece = ''
  }
  await writer.write(encoder.encode(piece))
  await Promise.all([writer.close(), gathered])
  return new Blob(parts, { type })
}
