/** One longest text can exceed this alone. Even at six bytes a character, that is under half of a push. */
export const OPERATION_CHARS = 250_000
export const BATCH_CHARS = 2_000_000
export const BATCH_OPERATIONS = 500
