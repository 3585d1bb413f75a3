const UNITS = ['B', 'kB', 'MB', 'GB', 'TB']

/** In steps of 1,024, as the limits are. */
export function formatBytes(bytes: number) {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), UNITS.length - 1)
  const size = (bytes / 1024 ** power).toLocaleString('en', { maximumFractionDigits: power > 1 ? 1 : 0 })
  return `${size} ${UNITS[power]}`
}
