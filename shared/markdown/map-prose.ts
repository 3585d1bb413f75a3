const LINES = /[^\n]*\n|[^\n]+/g
const FENCE = /^[\s>]{0,40}(?:(?:[-+*]|\d{1,9}[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/
const LIST_ITEM = /^ {0,3}(?:[-+*]|\d{1,9}[.)])\s/
const INDENTED = /^(?: {4}|\t)/
const MAY_HOLD_CODE = /`|~~~|^(?: {4}|\t)/m

/**
 * Rewrites the parts of a Markdown text that are not code. It reads lines and backticks instead of parsing, so
 * that its work stays linear on any text.
 */
export function mapProse(text: string, rewrite: (prose: string) => string): string {
  let result = ''
  let paragraph = ''
  let fence: string | undefined
  let inList = false

  for (const line of text.match(LINES) ?? []) {
    const marker = FENCE.exec(line)?.[1]
    const isBlank = line.trim() === ''
    const isIndentedCode = !paragraph && !inList && INDENTED.test(line)
    if (!fence && /^ {0,1}\S/.test(line)) inList = LIST_ITEM.test(line) || (inList && paragraph !== '')

    if (!fence && !marker && !isBlank && !isIndentedCode) {
      paragraph += line
      continue
    }
    result += outsideCodeSpans(paragraph, rewrite) + line
    paragraph = ''
    if (!fence) fence = isIndentedCode ? undefined : marker
    else if (marker?.startsWith(fence) && line.trimEnd().endsWith(marker)) fence = undefined
  }
  return result + outsideCodeSpans(paragraph, rewrite)
}

/** A run of backticks opens a span only if a run of the same length follows. */
function outsideCodeSpans(paragraph: string, rewrite: (prose: string) => string): string {
  if (!paragraph.includes('`')) return rewrite(paragraph)
  const parts = paragraph.split(/(`+)/)
  const lastIndexOf = new Map<string, number>()
  for (let index = 1; index < parts.length; index += 2) lastIndexOf.set(parts[index] as string, index)
  let open: string | undefined
  return parts
    .map((part, index) => {
      if (!part.startsWith('`')) return open ? part : rewrite(part)
      if (part === open) open = undefined
      else if (!open && lastIndexOf.get(part) !== index) open = part
      return part
    })
    .join('')
}

/** A text without its code. */
export function proseOf(text: string): string {
  if (!MAY_HOLD_CODE.test(text)) return text
  const parts: string[] = []
  mapProse(text, (part) => {
    parts.push(part)
    return part
  })
  return parts.join(' ')
}
