/** Noncharacters end an address, so that a caller can use them to stand in for finished Markdown. */
const ADDRESS = /<https?:\/\/[^\s<>\p{NChar}]+>|\b(?:https?:\/\/|www\.)[^\s<\p{NChar}]+/u
const MARKS = /\*+|_+|~+|`+|\\(?![\p{L}\p{N} ])|<(?=[\w/!?])|&(?=#?\w{1,32};)|\](?=\()/u
const INLINE = new RegExp(`(${ADDRESS.source})|${MARKS.source}`, 'gu')
/** Where a backslash keeps a line from being a heading, quote, list, underline, table or link definition. */
const BLOCK =
  /^(?=#{1,6}(?:\s|$)|>|[-+*](?:\s|$)|[-=:|][-=:|\s]*$|\[[^\]]{1,1000}\]:)|(?<=^\d{1,9})(?=[.)](?:\s|$))/
const IN_WORD = /^[\p{L}\p{N}]{2}$/u
const NO_BREAK_SPACE = '\u00A0'

/** Markdown that shows a plain text as it was written. What is harmless stays bare, so that it can still be edited. */
export const escapeMarkdown = (text: string) => text.replace(/[^\r\n]+/g, escapeLine)

function escapeLine(line: string): string {
  const text = line.replace(/^[ \t]+/, '')
  if (!text) return ''
  const indent = line.slice(0, -text.length).replaceAll('\t', '    ').replaceAll(' ', NO_BREAK_SPACE)
  const escaped = text.replace(INLINE, (marks: string, address: string | undefined, at: number) => {
    const around = text.charAt(at - 1) + text.charAt(at + marks.length)
    const isHarmless = around === '  ' ? /^[*_~]/.test(marks) : marks.startsWith('_') && IN_WORD.test(around)
    return address || isHarmless ? marks : marks.replace(/./g, '\\$&')
  })
  return indent ? indent + escaped : escaped.replace(BLOCK, '\\')
}
