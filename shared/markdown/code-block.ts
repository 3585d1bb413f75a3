/** The fence is longer than any run of backticks in the code, so nothing in it can end the block. */
export function codeBlock(code: string, language = '') {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${code}\n${fence}`
}
