export const DAY_MS = 86_400_000

/** The day in UTC, as `2026-03-31`. */
export const dayAt = (time: number) => new Date(time).toISOString().slice(0, 10)
