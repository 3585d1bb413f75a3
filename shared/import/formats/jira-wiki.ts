import { codeBlock } from '../../markdown/code-block.ts'
import { type WikiContext, wikiLine } from './jira-wiki-line.ts'

const BLOCK = /\{(code|noformat|quote|panel|info|note|tip|warning)(?::([^}\n]{0,300}))?\}/g

/** Jira's wiki markup as Markdown. What Markdown lacks, such as colour, is dropped and its text is kept. */
export function wikiToMarkdown(text: string, context: WikiContext): string {
  const parts: string[] = []
  const blocks = new RegExp(BLOCK)
  let from = 0
  for (let match = blocks.exec(text); match; match = blocks.exec(text)) {
    const [, kind, parameters = ''] = match
    const found = text.indexOf(`{${kind}}`, blocks.lastIndex)
    if (found < 0) break
    const inner = text.slice(blocks.lastIndex, found).replace(/^ *\n/, '').trimEnd()
    parts.push(prose(text.slice(from, match.index), context))
    parts.push(
      kind === 'code' || kind === 'noformat'
        ? fenced(inner, parameters)
        : quoted(wikiToMarkdown(inner, context), parameters),
    )
    from = found + `{${kind}}`.length
    blocks.lastIndex = from
  }
  return [...parts, prose(text.slice(from), context)].filter(Boolean).join('\n\n')
}

function fenced(code: string, parameters: string): string {
  const language = /(?:^|\||language=)([\w+#-]+)(?:\||$)/.exec(parameters)?.[1] ?? ''
  return codeBlock(code, language)
}

function quoted(markdown: string, parameters: string): string {
  const title = /title=([^|]+)/.exec(parameters)?.[1]
  return `${title ? `**${title}**\n\n` : ''}${markdown}`.replace(/^/gm, '> ')
}

type Kind = 'text' | 'list' | 'table' | 'quote' | 'rule' | 'blank'

function prose(text: string, context: WikiContext): string {
  const lines: string[] = []
  let previous: Kind = 'blank'
  for (const line of text.trimStart().split('\n')) {
    const [kind, markdown] = convert(line.trimEnd(), previous, (text) => wikiLine(text, context))
    // Markdown would run a line on into the list, table or quote above it.
    if (kind !== previous && kind !== 'blank' && previous !== 'blank') lines.push('')
    lines.push(markdown)
    previous = kind
  }
  return lines.join('\n').trim()
}

function convert(indented: string, previous: Kind, inline: (text: string) => string): [Kind, string] {
  const line = indented.trimStart()
  if (!line) return ['blank', '']
  if (/^-{4,}$/.test(line)) return ['rule', '---']
  const [, level, heading = ''] = /^h([1-6])\.\s*(.*)$/.exec(line) ?? []
  if (level) return ['text', `${'#'.repeat(Number(level))} ${inline(heading)}`]
  if (line.startsWith('bq. ')) return ['quote', `> ${inline(line.slice(4))}`]

  const [, marks, item = ''] = /^([*#]{1,10}|-{1,3})\s+(.*)$/.exec(line) ?? []
  if (marks) {
    const bullets = Array.from(marks, (mark) => (mark === '#' ? '1. ' : '- '))
    const indent = previous === 'list' ? bullets.slice(0, -1).join('').length : 0
    return ['list', `${' '.repeat(indent)}${bullets.at(-1)}${inline(item)}`]
  }
  if (!/^\|.*\|$/.test(line)) return ['text', inline(indented)]

  // A bar inside a link or an image does not end a cell.
  const cells = line.match(/(?:\[[^[\]]{1,2000}\]|![^\s!|][^!|]{0,300}\|[\w=,%" ]{1,300}!|\\\||[^|])+/g) ?? []
  const row = (texts: string[]) => `| ${texts.join(' | ')} |`
  const body = row(cells.map((cell) => inline(cell.trim()).replace(/\\?\|/g, '\\|').replaceAll('\n', ' ')))
  if (previous === 'table') return ['table', body]
  const rule = row(cells.map(() => '---'))
  return ['table', (line.startsWith('||') ? [body, rule] : [row(cells.map(() => '')), rule, body]).join('\n')]
}
