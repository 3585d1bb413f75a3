/** Something wrong with a file. The message is for the user, and names the cause and, where it can, the place. */
export class ImportError extends Error {}
