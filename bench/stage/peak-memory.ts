/** Given to Node before a program, these make it print its peak memory as it ends. */
export const REPORT_PEAK_MEMORY = ['--import', new URL('report-peak-memory.js', import.meta.url).href]

export function peakMbIn(output: string) {
  const kibibytes = /Peak memory: (\d+)/.exec(output)?.[1]
  if (!kibibytes) throw new Error(`The process did not report its memory. ${output}`)
  return (Number(kibibytes) * 1024) / 1e6
}
