/** The browser would not read or write its database. The transaction was rolled back whole. */
export class StorageError extends Error {
  constructor(cause: unknown) {
    const detail = cause instanceof Error ? `${cause.name}: ${cause.message}` : String(cause)
    super(
      /quota/i.test(detail)
        ? 'This device is out of storage space. Free some, then try again.'
        : `The browser’s storage failed (${detail.split('\n')[0]}).`,
      { cause },
    )
  }
}
